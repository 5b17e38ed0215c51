import { create, type DescMessage, fromBinary, toBinary } from "@bufbuild/protobuf";
import { FileDescriptorSetSchema } from "@bufbuild/protobuf/wkt";
import {
  CatalogSchema,
  EmojiSchema,
  ExchangeSchema,
  LibrarySchema,
  RecordsSchema,
  SeriesSchema,
} from "@protobuf-ts-codecs/codegen/peers/text_pb.ts";
import { type Adapter, register } from "./register.ts";

function adapt(schema: DescMessage): Adapter {
  return {
    decode: (bytes) => fromBinary(schema, bytes),
    encode: (message) => toBinary(schema, message),
    create: (value) => create(schema, value),
  };
}

register("protobuf-es", {
  emoji: adapt(EmojiSchema),
  catalog: adapt(CatalogSchema),
  library: adapt(LibrarySchema),
  exchange: adapt(ExchangeSchema),
  records: adapt(RecordsSchema),
  series: adapt(SeriesSchema),
  descriptors: adapt(FileDescriptorSetSchema),
});
