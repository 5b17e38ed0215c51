export { assertFieldCodecs, type CodecFinder, codecFinder, codecsReached, type FieldCodecs } from "./field-codecs.ts";
export { FieldReader } from "./field-reader.ts";
export { FieldWriter } from "./field-writer.ts";
export { findInvalidText, type InvalidTextField } from "./find-invalid-text.ts";
export { findInvalidUtf8, type InvalidString } from "./find-invalid-utf8.ts";
export { restoreProtoKeys, standInCount } from "./proto-key.ts";
export { nameRefusedValue } from "./refused-value.ts";
export { type Scope, scopeOf } from "./scope.ts";
