export { bufferCodec } from "./buffer-codec.ts";
export { pureJsCodec } from "./pure-js-codec.ts";
export { recommendedCodec } from "./recommended-codec.ts";
export { textDecoderCodec } from "./text-decoder-codec.ts";
export { encodedLength, isValidUtf8, type ValidationOptions } from "./text-helpers.ts";
export type { Codec, CodecOptions, CustomCodec, InvalidPolicy, InvalidReason, InvalidText } from "./types.ts";
export { Utf8Error } from "./utf8-error.ts";
export { isWellFormed, toWellFormed, type WellFormedString } from "./well-formed.ts";
