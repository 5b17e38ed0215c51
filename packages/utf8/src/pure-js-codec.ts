import { viewOf } from "./bytes.ts";
import { createCodec } from "./codec.ts";
import { decodeInChunks, decodeLoop } from "./fast/decode-loop.ts";
import { CHUNK_UNITS } from "./fast/units.ts";
import { currentTuning, type Tuning } from "./host/tuning.ts";
import { resolvePolicy } from "./policy.ts";
import type { Decode, Encode, Route } from "./route.ts";
import type { Codec, CodecOptions } from "./types.ts";

const name = "pureJsCodec";

/** `decodeURIComponent` is a strict UTF-8 decoder that every engine has in native code. */
const decodeAsUri: Decode = (bytes, start, end) =>
  decodeURIComponent(escape(String.fromCharCode.apply(null, viewOf(bytes, start, end) as unknown as number[])));

export function pureJsDecoder({ uriFrom }: Tuning): Route<Decode> {
  const decodeChunk = uriFrom ? decodeAsUri : decodeLoop;
  return {
    name,
    from: uriFrom ?? CHUNK_UNITS,
    convert: (bytes, start, end) => decodeInChunks(decodeChunk, bytes, start, end),
  };
}

/** No route at all: the loop takes every length. */
export const pureJsEncoder: Route<Encode> = { name, from: Infinity, convert: () => -1 };

/**
 * A codec built on ECMAScript alone, so it needs no polyfill anywhere. Unlike the others it is
 * lenient by default: `invalid` is `"replace"`.
 */
export function pureJsCodec(options?: CodecOptions): Codec {
  const tuning = currentTuning();
  return createCodec(pureJsDecoder(tuning), pureJsEncoder, resolvePolicy(options, "replace"));
}
