// Hot: goes from the marks in a host's lenient text to the bytes that they stand for, with no pass over the rest in JavaScript.
import type { ByteUnits } from "../fast/mend-loop.ts";
import type { Marked, Measure } from "../host/route.ts";
import { measureSequence, offsetAfterUnits } from "../rules/sequence.ts";
import { isContinuation } from "../text/bytes.ts";
import { countBytes } from "../text/encoded-length.ts";

export const MARK = "\ufffd";

/** Fewer units are counted sooner by a loop than by the host. */
const MEASURE_FROM = 32;

/** Where marks come closer than this on average, or past this many, the loop is faster and needs less memory. */
const MIN_UNITS_PER_MARK = 8;
const MAX_MARKS = 2 ** 15;

function isMarkAt(bytes: Uint8Array, at: number, end: number): boolean {
  const length = at < end ? measureSequence(bytes, at, end) : 0;
  return length < 0 || (length > 2 && bytes[at] === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd);
}

/** Where the sequence or the subpart that ends at `stop` starts, at `from` or later. */
function startBefore(bytes: Uint8Array, from: number, stop: number, end: number): number {
  let lead = stop - 1;
  while (lead > from && lead > stop - 4 && isContinuation(bytes[lead])) lead--;
  return lead + Math.abs(measureSequence(bytes, lead, end)) < stop ? stop - 1 : lead;
}

/** Whether a host's count fits the bytes: a whole character ends there, and a mark starts. */
function isFirstMark(bytes: Uint8Array, from: number, at: number, end: number): boolean {
  if (!(at > from && isMarkAt(bytes, at, end))) return false;
  const before = startBefore(bytes, from, at, end);
  return before + measureSequence(bytes, before, end) === at && !isMarkAt(bytes, before, end);
}

/** The offset of the mark at `mark`. The text from `index` to there has no other, and its bytes start at `from`. */
function offsetOf(
  bytes: Uint8Array,
  from: number,
  end: number,
  text: string,
  index: number,
  mark: number,
  measure: Measure | undefined,
): number {
  const before = mark - index;
  const after = text.length - mark - 1;
  // As in Latin-1 text, each unit that is left is one byte.
  if (end - from <= before + 1 + after) return from + before;
  if (before < MEASURE_FROM) return offsetAfterUnits(bytes, from, before);
  let at = -1;
  try {
    // A last mark is found from the nearer end, as that of cut text is.
    if (after < before && !text.includes(MARK, mark + 1)) {
      const tail = text.slice(mark + 1);
      at = startBefore(bytes, from, end - (measure && after >= MEASURE_FROM ? measure(tail) : countBytes(tail)), end);
    } else if (measure) {
      at = from + measure(text.slice(index, mark));
    }
  } catch {
    // The loop can count too.
  }
  return isFirstMark(bytes, from, at, end) ? at : offsetAfterUnits(bytes, from, before);
}

/** The offset of the first bad sequence, or -1 if every mark is a real U+FFFD. */
export function firstMarkedFault(bytes: Uint8Array, end: number, { text, start, measure }: Marked): number {
  let at = start;
  for (let index = 0, mark = text.indexOf(MARK); mark >= 0; mark = text.indexOf(MARK, index)) {
    at = offsetOf(bytes, at, end, text, index, mark, measure);
    if (measureSequence(bytes, at, end) < 0) return at;
    at += 3;
    index = mark + 1;
  }
  return -1;
}

/** The text with each bad byte as its unit. Undefined where marks are too many. */
export function mendMarks(
  bytes: Uint8Array,
  end: number,
  { text, start, measure }: Marked,
  byteUnits: ByteUnits,
): string | undefined {
  const { fromCharCode } = String;
  const isByteForUnit = text.length >= end - start;
  // Joined, so that the result is flat and doesn't pin the host's text.
  const parts: string[] = [];
  let count = 0;
  let at = start;
  let index = 0;
  for (let mark = text.indexOf(MARK); mark >= 0; mark = text.indexOf(MARK, index)) {
    if (count > 2 * (2 + mark / MIN_UNITS_PER_MARK) || count > 2 * MAX_MARKS) return undefined;
    parts[count++] = text.slice(index, mark);
    if (isByteForUnit) {
      parts[count++] = fromCharCode(byteUnits[bytes[start + mark]]);
    } else {
      at = offsetOf(bytes, at, end, text, index, mark, measure);
      const length = measureSequence(bytes, at, end);
      let mended = length > 0 ? MARK : "";
      for (let taken = 0; taken < -length; taken++) mended += fromCharCode(byteUnits[bytes[at + taken]]);
      parts[count++] = mended;
      at += Math.abs(length);
    }
    index = mark + 1;
  }
  parts[count] = text.slice(index);
  return parts.join("");
}
