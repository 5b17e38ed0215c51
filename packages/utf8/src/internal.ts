// For the other packages of the library. Not published.

export { encodeText } from "./assembly/encode-text.ts";
export { assertCodec, decoderSource, encoderSource } from "./assembly/fit-any-codec.ts";
export {
  type Decoder,
  decodeText,
  type Encoder,
  type Utf8Encoder,
  type Watch,
} from "./assembly/in-place.ts";
export { type CopyOut, type FactoryParts, offer, offeredBy } from "./assembly/offer.ts";
export { assembleDecoder, assembleEncoder } from "./assembly/route-and-policy.ts";
export { pureJsDecoder, pureJsEncoder } from "./codecs/pure-js-codec.ts";
export { recommendedDecoder, recommendedEncoder } from "./codecs/recommended-codec.ts";
export { encodeLoop, MAX_BYTES_PER_UNIT } from "./fast/encode-loop.ts";
export { engineName, hasBuiltIn, hermesBytecodeVersion } from "./host/host.ts";
export { type MarkingDecoder, markingDecoder } from "./host/marking-decoder.ts";
export type { Memory } from "./host/route.ts";
export { currentTuning, NEVER } from "./host/tuning.ts";
export { encodeByPolicy } from "./rules/encode-by-policy.ts";
export { describeMismatch, type Locator, type Place } from "./rules/fault.ts";
export { firstFaultIn, reasonAt } from "./rules/sequence.ts";
export { moveOffset, reword } from "./rules/utf8-error.ts";
export { asText } from "./text/as-text.ts";
export { attempt } from "./text/attempt.ts";
export { asBytes } from "./text/bytes.ts";
export { textOf } from "./text/text-of.ts";
export { firstLoneSurrogate } from "./text/well-formed.ts";
