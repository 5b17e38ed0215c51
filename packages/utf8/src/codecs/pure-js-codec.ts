import type { Codec } from "../converters/codec.ts";
import { createCodec } from "../converters/public-methods.ts";
import { decodeInChunks, decodeLoop } from "../fast/decode-loop.ts";
import { mendInChunks, mendLoop } from "../fast/mend-loop.ts";
import { CHUNK_UNITS } from "../fast/units.ts";
import { host, isNative } from "../host/host.ts";
import { matches } from "../host/patterns.ts";
import { provenDecoder } from "../host/probe.ts";
import { type Decode, type DecodeRoute, type EncodeRoute, looksAscii } from "../host/route.ts";
import { currentTuning, NEVER, type Tuning } from "../host/tuning.ts";
import { type CodecOptions, resolvePolicy } from "../rules/policy.ts";
import { viewOf } from "../text/bytes.ts";
import { assertFitsString } from "../text/string-limit.ts";

const name = "pureJsCodec";

/** Anchored, which Hermes runs twice as fast as a search. Negated, since only a match leaves its text in `RegExp.input`. */
const NOT_ONLY_ASCII = /^(?![\0-\x7f]*$)/;

/** `decodeURIComponent` is a strict UTF-8 decoder that every engine has in native code. Only Hermes is tuned to use it. */
function uriDecoder(): typeof decodeLoop {
  // Taken once, so that what is probed is what runs. Apps put their own functions under both names.
  const { escape: toEscapes, decodeURIComponent: fromEscapes } = host();
  return (bytes, start, end) => {
    const latin1 = String.fromCharCode.apply(null, viewOf(bytes, start, end) as unknown as number[]);
    if (looksAscii(bytes, start, end) && !matches(NOT_ONLY_ASCII, latin1)) return latin1;
    try {
      return fromEscapes(toEscapes(latin1));
    } catch {
      return undefined;
    }
  };
}

function routeBy(decodeChunk: typeof decodeLoop, from: number): DecodeRoute {
  return {
    name,
    from,
    isPureJs: true,
    convert(bytes, start, end) {
      if (end - start <= CHUNK_UNITS) return decodeChunk(bytes, start, end);
      assertFitsString(bytes, start, end);
      return decodeInChunks(decodeChunk, bytes, start, end);
    },
  };
}

export function pureJsDecoder({ decodeFrom, builtInsFrom }: Tuning): DecodeRoute {
  return (
    (builtInsFrom &&
      isNative("escape") &&
      isNative("decodeURIComponent") &&
      provenDecoder(() => routeBy(uriDecoder(), builtInsFrom))) ||
    routeBy(decodeLoop, decodeFrom)
  );
}

export function lenientByPureJs({ from, convert }: DecodeRoute, { builtInsFrom }: Tuning): Decode {
  // Where built-ins beat the loop, they get each chunk that is valid.
  const mendChunk: typeof mendLoop =
    from === builtInsFrom
      ? (bytes, start, end) => convert(bytes, start, end, {}) ?? mendLoop(bytes, start, end)
      : mendLoop;
  return (bytes, start, end) => mendInChunks(bytes, start, end, undefined, mendChunk);
}

/** It takes no text, so all goes to the loop. */
export function pureJsEncoder(): EncodeRoute {
  return { name, from: NEVER, isPureJs: true, convert: () => -1 };
}

/**
 * A codec built on ECMAScript alone, so it needs no polyfill anywhere. Unlike the others it is
 * lenient by default: `invalid` is `"replace"`.
 */
export function pureJsCodec(options?: CodecOptions): Codec {
  const tuning = currentTuning();
  const decoding = pureJsDecoder(tuning);
  const lenient = (): Decode => lenientByPureJs(decoding, tuning);
  return createCodec({ decoding, encoding: pureJsEncoder(), lenient }, resolvePolicy(options, "replace"));
}
