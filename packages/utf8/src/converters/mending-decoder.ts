// Reads under the policies that let bad bytes through: by the host's lenient text where that pays, and else by the mending loop.
import { type MendChunk, mendInChunks, metFault } from "../fast/mend-loop.ts";
import { lenientTuning } from "../host/lenient-tuning.ts";
import type { Decode, DecodeRoute, Marked, MarkingHost, Memory } from "../host/route.ts";
import { faultIn } from "../rules/fault.ts";
import type { Policy } from "../rules/policy.ts";
import { firstFaultIn, reasonAt } from "../rules/sequence.ts";
import { ALWAYS_FITS } from "../text/string-limit.ts";
import { MARK } from "../text/text-of.ts";
import type { Decoder, LegacyDecoder, Recover, Utf8Decoder } from "./decoder-and-encoder.ts";
import { decoderSource } from "./fit-any-codec.ts";
import { type ByteReading, byteReadingOf, firstMarkedFault, mendMarks } from "./follow-marks.ts";
import { assembleDecoder } from "./route-and-policy.ts";

/** Where a host is slowed by one fault, text that may have some goes to it in pieces of this size. */
const HOST_CHUNK_BYTES = 2048;

/** From this many bytes on, the host is asked whether a string's marks are real. A shorter bad one would pay too much for that. */
const VALIDATE_FROM = 512;

let escapes: ByteReading | undefined;

export function mendingDecoder(
  route: DecodeRoute,
  policy: Policy,
  host: MarkingHost,
  mendChunk: MendChunk,
): Utf8Decoder {
  const { invalid, onInvalid } = policy;
  const { badFrom, mendFrom = badFrom, anyFrom = route.from, isSlowedByOneFault } = lenientTuning();
  const { lenient } = host;
  const { isValid } = route;
  const fallback = policy.fallback && (decoderSource(policy.fallback) as () => Decoder);
  if (invalid === "preserve") escapes ||= byteReadingOf((byte) => 0xdc00 | byte);
  const reading = invalid === "preserve" ? escapes : undefined;
  const byteUnits = reading?.units;
  const replacesSilently = invalid === "replace" && !onInvalid && !fallback;

  const needsNoMarks = fallback ? (fallback() as LegacyDecoder).ignoresMarks : reading;
  const unheardFrom = needsNoMarks && !onInvalid ? mendFrom : badFrom;

  // Bad strings come in runs, from one producer. These only pick the faster way for the next one: up to 3x on Node.
  let wasBad = false;
  // It also tells `convert` what `markLongText` has just found.
  let wasLongBad = false;

  /** False where the text has no mark, or the host says that each is a real U+FFFD. One of those takes three bytes. */
  function mayBeBad(text: string, bytes: Uint8Array, start: number, end: number, asks = true): boolean {
    return text.includes(MARK) && !(asks && text.length < end - start && isValid?.(bytes, start, end));
  }

  /** Only a piece with a mark is validated. Asking of the whole cost 10 KB with one bad byte a quarter on Deno. */
  function markInPieces(bytes: Uint8Array, start: number, end: number, memory: Memory): string {
    wasLongBad = false;
    const markPiece = (_: Uint8Array, from: number, to: number): string => {
      const piece = lenient(bytes, from, to, memory) ?? mendChunk(bytes, from, to);
      wasLongBad ||= mayBeBad(piece, bytes, from, to);
      return piece;
    };
    return mendInChunks(bytes, start, end, undefined, markPiece, HOST_CHUNK_BYTES);
  }

  function markLongText(bytes: Uint8Array, start: number, end: number, memory: Memory): string | undefined {
    if (wasLongBad) return markInPieces(bytes, start, end, memory);
    const text = lenient(bytes, start, end, memory);
    wasLongBad = !!text && mayBeBad(text, bytes, start, end);
    return text;
  }

  const piecesFrom = isSlowedByOneFault && !route.isPureJs ? 2 * HOST_CHUNK_BYTES : ALWAYS_FITS + 1;

  const convert: Decode = (bytes, start, end, memory) => {
    const length = end - start;
    if (length > ALWAYS_FITS) return route.convert(bytes, start, end, memory);
    // Sparing the search for marks gains 1.4x on Latin-1 paragraphs, on Node and Chromium.
    const needsNoLook = replacesSilently && !memory.textWatch;
    if (wasBad && length < (memory.textWatch ? badFrom : unheardFrom) && !needsNoLook) return undefined;
    const isLong = length >= piecesFrom;
    const text = isLong ? markLongText(bytes, start, end, memory) : lenient(bytes, start, end, memory);
    if (!text || needsNoLook) return text;
    const isDoubtful = isLong ? wasLongBad : mayBeBad(text, bytes, start, end, length >= VALIDATE_FROM);
    if (!isDoubtful) return text;
    wasBad = true;
    memory.marked = { text, start, host };
    return undefined;
  };

  /** What an earlier step left, or for a long string that another codec gave up on, the same made now. */
  function markedIn(bytes: Uint8Array, start: number, end: number, memory: Memory): Marked | undefined {
    const { marked } = memory;
    if (marked && marked.start === start) return marked;
    const text =
      end - start >= (memory.textWatch ? badFrom : unheardFrom) &&
      end - start <= ALWAYS_FITS &&
      lenient(bytes, start, end, memory);
    if (!text) return undefined;
    wasBad = text.includes(MARK);
    memory.marked = { text, start, host };
    return memory.marked;
  }

  function findFault(bytes: Uint8Array, start: number, end: number, memory: Memory): number {
    const marked = markedIn(bytes, start, end, memory);
    const at = marked ? firstMarkedFault(bytes, end, marked, host) : firstFaultIn(bytes, start, end);
    wasBad = at >= 0;
    return at;
  }

  const mend: Recover = (bytes, start, end, _locator, memory) => {
    const left = memory.marked;
    const marked = left && left.start === start ? left : markedIn(bytes, start, end, memory);
    const text = marked && (reading ? mendMarks(bytes, end, marked, reading, host) : marked.text);
    if (text) return text;
    const mended = mendInChunks(bytes, start, end, byteUnits, mendChunk);
    wasBad = metFault;
    return mended;
  };

  const mendAndTell: Recover = (bytes, start, end, locator, memory) => {
    const at = findFault(bytes, start, end, memory);
    const text = (fallback && at >= 0 ? fallback().recover : mend)(bytes, start, end, locator, memory);
    if (onInvalid && at >= 0) onInvalid(faultIn(locator?.locate(), "read", reasonAt(bytes, at, end), at));
    return text;
  };

  const recover = fallback || onInvalid ? mendAndTell : mend;
  // Made as the strict ones are, so that the reader sees one shape.
  return Object.assign(assembleDecoder(route, policy), { from: anyFrom, convert, recover, findFault });
}
