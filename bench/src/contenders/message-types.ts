export { FileDescriptorSet as descriptors } from "@protobuf-ts-codecs/codegen/bench/google/protobuf/descriptor.ts";
export {
  Catalog as catalog,
  Emoji as emoji,
  Exchange as exchange,
  Library as library,
} from "@protobuf-ts-codecs/codegen/bench/text.ts";
