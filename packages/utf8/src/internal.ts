// For the other packages of the library. Not published.

export { pureJsDecoder, pureJsEncoder } from "./codecs/pure-js-codec.ts";
export { recommendedDecoder, recommendedEncoder } from "./codecs/recommended-codec.ts";
export {
  type Decoder,
  decodeText,
  type Encoder,
  type Utf8Encoder,
  type Watch,
} from "./converters/decoder-and-encoder.ts";
export { encodeText } from "./converters/encode-text.ts";
export { assertCodec, decoderSource, encoderSource } from "./converters/fit-any-codec.ts";
export { moveOffset } from "./converters/move-offset.ts";
export { type CopyOut, type FactoryParts, offer, offeredBy } from "./converters/offer.ts";
export { RELEASE } from "./converters/release.ts";
export { assembleDecoder, assembleEncoder } from "./converters/route-and-policy.ts";
export { encodeLoop, MAX_BYTES_PER_UNIT } from "./fast/encode-loop.ts";
export { engineName, hasBuiltIn, hermesBytecodeVersion } from "./host/host.ts";
export { type MarkingDecoder, markingDecoder } from "./host/marking-decoder.ts";
export type { Memory } from "./host/route.ts";
export { currentTuning, NEVER } from "./host/tuning.ts";
export { nextLoneSurrogate } from "./host/well-formed.ts";
export { encodeByPolicy } from "./rules/encode-by-policy.ts";
export { describeMismatch, type Locator, type Place } from "./rules/fault.ts";
export { firstFaultIn, reasonAt } from "./rules/sequence.ts";
export { reword } from "./rules/utf8-error.ts";
export { asText } from "./text/as-text.ts";
export { attempt } from "./text/attempt.ts";
export { asBytes } from "./text/bytes.ts";
export { textOf } from "./text/text-of.ts";
export { unique } from "./text/unique.ts";
