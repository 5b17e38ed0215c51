import { readFileDescriptorSet, writeFileDescriptorSet } from "@protobuf-ts-codecs/codegen/peers/pbf-descriptor.js";
import * as text from "@protobuf-ts-codecs/codegen/peers/pbf-text.js";
import { PbfReader, PbfWriter } from "pbf";
import { type Adapter, register } from "./register.ts";

function adapt(
  read: (reader: PbfReader, end: number | undefined) => object,
  write: (message: object, writer: PbfWriter) => void,
): Adapter {
  return {
    decode: (bytes) => read(new PbfReader(bytes), undefined),
    encode(message) {
      const writer = new PbfWriter();
      write(message, writer);
      return writer.finish();
    },
  };
}

register("pbf", {
  emoji: adapt(text.readEmoji, text.writeEmoji),
  catalog: adapt(text.readCatalog, text.writeCatalog),
  library: adapt(text.readLibrary, text.writeLibrary),
  exchange: adapt(text.readExchange, text.writeExchange),
  records: adapt(text.readRecords, text.writeRecords),
  series: adapt(text.readSeries, text.writeSeries),
  descriptors: { ...adapt(readFileDescriptorSet, writeFileDescriptorSet), dropsDefaults: true },
});
