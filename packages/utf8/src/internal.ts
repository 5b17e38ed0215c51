// For the reader, writer and options packages. Not published.
export { asBytes, viewOf } from "./bytes.ts";
export { asText, MAX_BYTES_PER_UNIT } from "./codec.ts";
export { assertCodec, type FieldSource, type ReadText, readTextOf, type WriteText, writeTextOf } from "./in-place.ts";
export { findBadSequence, reasonAt } from "./sequence.ts";
