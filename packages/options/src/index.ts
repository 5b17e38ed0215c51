export * from "@protobuf-ts-codecs/reader";
export {
  type FieldCodecs,
  findInvalidText,
  findInvalidUtf8,
  type InvalidString,
  type InvalidTextField,
} from "@protobuf-ts-codecs/schema";
export * from "@protobuf-ts-codecs/utf8";
export * from "@protobuf-ts-codecs/writer";
export { type BinaryInterceptor, createBinaryInterceptor } from "./binary-interceptor.ts";
export { binaryOptions } from "./binary-options.ts";
export { type BinaryOptions, createBinaryOptions } from "./create-binary-options.ts";
export { setDefaultBinaryOptions } from "./default-options.ts";
export { inspectCodecs } from "./inspect-codecs.ts";
export { installCodecs } from "./install-codecs.ts";
export type { InstallSettings } from "./install-settings.ts";
export { withBinaryOptions } from "./with-binary-options.ts";
