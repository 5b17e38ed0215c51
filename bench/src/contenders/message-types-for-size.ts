export { FileDescriptorSet as descriptors } from "@protobuf-ts-codecs/codegen/bench-size/google/protobuf/descriptor.ts";
export { ScalarLists as scalars } from "@protobuf-ts-codecs/codegen/bench-size/scalars.ts";
export {
  Catalog as catalog,
  Emoji as emoji,
  Exchange as exchange,
  Library as library,
  Records as records,
  Series as series,
} from "@protobuf-ts-codecs/codegen/bench-size/text.ts";
