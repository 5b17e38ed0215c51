// Fast paths for the policies that let bad text through. Each gives up on what it can't vouch for, and `rules/` has the rest.
import { type ByteUnits, mendInChunks } from "../fast/mend-loop.ts";
import type { Decode, DecodeRoute, Marked, Measure, Memory } from "../host/route.ts";
import { faultIn } from "../rules/fault.ts";
import type { Policy } from "../rules/policy.ts";
import { firstFaultIn, reasonAt } from "../rules/sequence.ts";
import { ALWAYS_FITS } from "../text/string-limit.ts";
import { decoderSource } from "./fit-any-codec.ts";
import type { Decoder, Recover, Utf8Decoder } from "./in-place.ts";
import { firstMarkedFault, MARK, mendMarks } from "./marks.ts";
import { assembleDecoder } from "./route-and-policy.ts";

let escapes: ByteUnits | undefined;

function escapedBytes(): ByteUnits {
  escapes ||= new Uint16Array(256).map((_, byte) => 0xdc00 | byte);
  return escapes;
}

/** `lenient` gives the text of `"replace"`, or gives up. */
export function mendingDecoder(route: DecodeRoute, policy: Policy, lenient: Decode, measure?: Measure): Utf8Decoder {
  const { invalid, onInvalid } = policy;
  const { from } = route;
  const unheard = assembleDecoder(route, { invalid });
  const fallback = policy.fallback && (decoderSource(policy.fallback) as () => Decoder);
  const byteUnits = invalid === "preserve" ? escapedBytes() : undefined;
  const replacesSilently = invalid === "replace" && !onInvalid && !fallback;

  const convert: Decode = (bytes, start, end, memory) => {
    if (end - start > ALWAYS_FITS) return route.convert(bytes, start, end, memory);
    const text = lenient(bytes, start, end, memory);
    if (!text || (replacesSilently && !memory.watch) || !text.includes(MARK)) return text;
    memory.marked = { text, start, measure };
    return undefined;
  };

  /** What an earlier step left, or for a long string that another codec gave up on, the same made now. */
  function markedIn(bytes: Uint8Array, start: number, end: number, memory: Memory): Marked | undefined {
    const { marked } = memory;
    if (marked && marked.start === start) {
      marked.measure = measure;
      return marked;
    }
    const text = end - start >= from && end - start <= ALWAYS_FITS && lenient(bytes, start, end, memory);
    if (!text) return undefined;
    memory.marked = { text, start, measure };
    return memory.marked;
  }

  function findFault(bytes: Uint8Array, start: number, end: number, memory: Memory): number {
    const marked = markedIn(bytes, start, end, memory);
    return marked ? firstMarkedFault(bytes, end, marked) : firstFaultIn(bytes, start, end);
  }

  const mend: Recover = (bytes, start, end, locator, memory) => {
    if (end - start > ALWAYS_FITS) return unheard.recover(bytes, start, end, locator, memory);
    const marked = markedIn(bytes, start, end, memory);
    const text = marked && (byteUnits ? mendMarks(bytes, end, marked, byteUnits) : marked.text);
    return text || mendInChunks(bytes, start, end, byteUnits);
  };

  const mendAndTell: Recover = (bytes, start, end, locator, memory) => {
    const at = findFault(bytes, start, end, memory);
    const text = (fallback && at >= 0 ? fallback().recover : mend)(bytes, start, end, locator, memory);
    if (onInvalid && at >= 0) onInvalid(faultIn(locator?.locate(), "read", reasonAt(bytes, at, end), at));
    return text;
  };

  const recover = fallback || onInvalid ? mendAndTell : mend;
  // Made as the strict ones are, so that the reader sees one shape.
  return Object.assign(assembleDecoder(route, policy), { convert, recover, findFault });
}
