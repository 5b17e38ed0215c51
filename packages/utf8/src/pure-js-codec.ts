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

declare function escape(text: string): string;

/** `decodeURIComponent` is a strict UTF-8 decoder that every engine has in native code. */
const decodeAsUri: Decode = (bytes, start, end) => {
  const latin1 = String.fromCharCode.apply(null, viewOf(bytes, start, end) as unknown as number[]);
  return /[\x80-\xff]/.test(latin1) ? decodeURIComponent(escape(latin1)) : latin1;
};

export function pureJsDecoder({ uriFrom }: Tuning): Route<Decode> {
  const decodeChunk = uriFrom ? decodeAsUri : decodeLoop;
  return {
    name,
    from: uriFrom ?? CHUNK_UNITS,
    convert: (bytes, start, end) => decodeInChunks(decodeChunk, bytes, start, end),
  };
}

export function pureJsEncoder(): Route<Encode> {
  return { name, from: Infinity, convert: encodeLoop };
}

/**
 * A codec built on ECMAScript alone, so it needs no polyfill anywhere. Unlike the others it is
 * lenient by default: `invalid` is `"replace"`.
 */
export function pureJsCodec(options?: CodecOptions): Codec {
  return createCodec(pureJsDecoder(currentTuning()), pureJsEncoder(), resolvePolicy(options, "replace"));
}
