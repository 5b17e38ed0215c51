import { viewOf } from "./bytes.ts";
import { createCodec } from "./codec.ts";
import { decodeInChunks, decodeLoop } from "./fast/decode-loop.ts";
import { encodeLoop } from "./fast/encode-loop.ts";
import { CHUNK_UNITS } from "./fast/units.ts";
import { currentTuning, type Tuning } from "./host/tuning.ts";
import { resolvePolicy } from "./policy.ts";
import type { Decode, Encode, Route } from "./route.ts";
import type { Codec, CodecOptions } from "./types.ts";

const name = "pureJsCodec";

/** `decodeURIComponent` is a strict UTF-8 decoder that every engine has in native code. */
const decodeAsUri: Decode = (bytes, start, end) =>
  decodeURIComponent(escape(String.fromCharCode.apply(null, viewOf(bytes, start, end) as unknown as number[])));

export function pureJsDecoder({ builtInsFrom }: Tuning): Route<Decode> {
  const decodeChunk = builtInsFrom ? decodeAsUri : decodeLoop;
  return {
    name,
    from: builtInsFrom ?? CHUNK_UNITS,
    convert: (bytes, start, end) => decodeInChunks(decodeChunk, bytes, start, end),
  };
}

export function pureJsEncoder({ builtInsFrom }: Tuning): Route<Encode> {
  return {
    name,
    from: builtInsFrom ?? Infinity,
    convert: (text, length, target, at) => encodeLoop(text, 0, length, target, at, text.charCodeAt.bind(text)),
  };
}

/**
 * A codec built on ECMAScript alone, so it needs no polyfill anywhere. Unlike the others it is
 * lenient by default: `invalid` is `"replace"`.
 */
export function pureJsCodec(options?: CodecOptions): Codec {
  const tuning = currentTuning();
  return createCodec(pureJsDecoder(tuning), pureJsEncoder(tuning), resolvePolicy(options, "replace"));
}
