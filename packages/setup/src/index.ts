export * from "@protobuf-ts-codecs/reader";
export {
  type BadText,
  type FieldCodecs,
  findInvalidText,
  findInvalidUtf8,
  type InvalidString,
  type InvalidTextField,
} from "@protobuf-ts-codecs/schema";
export * from "@protobuf-ts-codecs/utf8";
export * from "@protobuf-ts-codecs/writer";
export { type BinaryInterceptor, createBinaryInterceptor } from "./bind/binary-interceptor.ts";
export { withBinaryOptions } from "./bind/with-binary-options.ts";
export { type Inspection, inspectCodecs } from "./install/inspect-codecs.ts";
export { installCodecs } from "./install/install-codecs.ts";
export type { InstallSettings } from "./install/settings.ts";
export { binaryOptions } from "./options/binary-options.ts";
export { type BinaryOptions, createBinaryOptions } from "./options/create-binary-options.ts";
export { setDefaultBinaryOptions } from "./options/default-options.ts";
export { tables } from "./tables/tables.ts";
