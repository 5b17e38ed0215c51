// For the reader, writer and options packages. Not published.
export { asBytes, viewOf } from "./bytes.ts";
export { textReader, textWriter } from "./fallback-chain.ts";
export { encodeLoop } from "./fast/encode-loop.ts";
export { units, unitsToString } from "./fast/units.ts";
export { currentTuning } from "./host/tuning.ts";
export * from "./in-place.ts";
export { recommendedDecoder, recommendedEncoder } from "./recommended-codec.ts";
export { findBadSequence, reasonAt } from "./sequence.ts";
