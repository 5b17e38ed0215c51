export * from "@protobuf-ts-codecs/reader";
export * from "@protobuf-ts-codecs/utf8";
export * from "@protobuf-ts-codecs/writer";
export { binaryOptions } from "./binary-options.ts";
export { type BinaryOptions, createBinaryOptions } from "./create-binary-options.ts";
export { setDefaultBinaryOptions } from "./default-options.ts";
export { findInvalidUtf8, type InvalidString } from "./find-invalid-utf8.ts";
export { withBinaryOptions } from "./with-binary-options.ts";
