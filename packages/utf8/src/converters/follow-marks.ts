// Hot: goes from the marks in a host's lenient text to the bytes that they stand for, with no pass over the rest in JavaScript.
// On paragraphs and longer text that is 3 to 10 times as fast as the loop on current Hermes, and 1.2 to 3.4 on Chromium.

import type { ByteUnits } from "../fast/mend-loop.ts";
import { CHUNK_UNITS } from "../fast/units.ts";
import { lenientTuning } from "../host/lenient-tuning.ts";
import type { Marked, MarkingHost } from "../host/route.ts";
import { measureSequence, offsetAfterUnits } from "../rules/sequence.ts";
import { attempt } from "../text/attempt.ts";
import { boundaryNear, isContinuation } from "../text/bytes.ts";
import { countBytes } from "../text/encoded-length.ts";
import { MARK } from "../text/text-of.ts";

/** Fewer units are counted sooner by a loop. On 10 KB the host's count gains 2.1x on current Hermes, and 1.3x on Node. */
const MEASURE_FROM = 32;

/** How far from its likely place a lone mark is looked for, before the host counts all the text up to it. */
const NEAR_BYTES = 192;

/** Where marks come closer than this on average, or past this many, the loop is faster and needs less memory. */
const MIN_BYTES_PER_MARK = 8;
const MAX_MARKS = 32_768;

type ReplaceAll = (this: string, mark: string, replace: (mark: string, index: number) => string) => string;

function provenReplaceAll(): ReplaceAll | undefined {
  const { replaceAll } = String.prototype as { replaceAll?: ReplaceAll };
  // Apps have long put a function of their own under this name.
  const sample = attempt(() => replaceAll?.call(`${MARK}a${MARK}`, MARK, (_, index) => `$&${index}`));
  return sample === "$&0a$&2" ? replaceAll : undefined;
}

/** What each bad byte reads as: for the loop, and as a string, which Hermes would allocate each time. */
export interface ByteReading {
  units: ByteUnits;
  characters: string[];
  /** The engine's, where the tuning asks for it. */
  replaceAll: ReplaceAll | undefined;
}

export function byteReadingOf(unitOf: (byte: number) => number): ByteReading {
  const units = new Uint16Array(256).map((_, byte) => unitOf(byte));
  const characters = new Array(256).fill(0).map((_, byte) => String.fromCharCode(units[byte]));
  return { units, characters, replaceAll: lenientTuning().mendsByReplaceAll ? provenReplaceAll() : undefined };
}

function isMarkAt(bytes: Uint8Array, at: number, end: number): boolean {
  const length = at < end ? measureSequence(bytes, at, end) : 0;
  return length < 0 || (length > 2 && bytes[at] === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd);
}

/** Where the sequence or the subpart that ends at `stop` starts, at `from` or later. */
function startBefore(bytes: Uint8Array, from: number, stop: number, end: number): number {
  let lead = stop - 1;
  while (lead > from && lead > stop - 4 && isContinuation(bytes[lead])) lead--;
  const length = measureSequence(bytes, lead, end);
  return lead + (length < 0 ? -length : length) < stop ? stop - 1 : lead;
}

/** Whether a host's count fits the bytes: a whole character ends there, and a mark starts. */
function isFirstMark(bytes: Uint8Array, from: number, at: number, end: number): boolean {
  if (!(at > from && isMarkAt(bytes, at, end))) return false;
  const before = startBefore(bytes, from, at, end);
  return before + measureSequence(bytes, before, end) === at && !isMarkAt(bytes, before, end);
}

/** Where the mark after `piece` is, whose bytes start at `from`. `tail` is the text after it, if that has no other mark. */
function offsetAfter(
  bytes: Uint8Array,
  from: number,
  end: number,
  piece: string,
  tail: string | undefined,
  host: MarkingHost | undefined,
): number {
  const before = piece.length;
  if (before < MEASURE_FROM) return offsetAfterUnits(bytes, from, before);
  const measure = host?.measure;
  if (measure && tail !== undefined && tail.length > 4 * NEAR_BYTES && before > 4 * NEAR_BYTES) {
    // Any mark in the bytes that are left is this one. It is most likely as far into them as into their text.
    // On 10 KB this gains 1.2x to 1.3x on current Hermes, 1.2x on Chromium and 1.1x on Node 24.
    const guess = from + Math.floor(((end - from) * before) / (before + tail.length));
    const [left, right] = [boundaryNear(bytes, guess - NEAR_BYTES), boundaryNear(bytes, guess + NEAR_BYTES)];
    const near = host.lenient(bytes, left, right, {})?.split(MARK);
    if (near?.length === 2) return offsetAfter(bytes, left, right, near[0], near[1], host);
  }
  // A last mark is found from the nearer end, as that of cut text is: 1.7x on current Hermes and Chromium.
  const isFromEnd = tail !== undefined && tail.length < before;
  if (isFromEnd && (tail.length < MEASURE_FROM || !measure))
    return startBefore(bytes, from, tail ? end - countBytes(tail) : end, end);
  try {
    const at = !measure ? -1 : isFromEnd ? startBefore(bytes, from, end - measure(tail), end) : from + measure(piece);
    if (isFirstMark(bytes, from, at, end)) return at;
  } catch {
    // The loop can count too.
  }
  return offsetAfterUnits(bytes, from, before);
}

/** The offset of the first bad sequence, or -1 if every mark is a real U+FFFD. */
export function firstMarkedFault(bytes: Uint8Array, end: number, { text, start }: Marked, host?: MarkingHost): number {
  let mark = text.indexOf(MARK);
  // As in Latin-1 text, each unit is one byte: 1.4x on current Hermes and Chromium.
  if (mark >= 0 && text.length >= end - start) return start + mark;
  for (let at = start, index = 0; mark >= 0; at += 3) {
    const next = text.indexOf(MARK, mark + 1);
    at = offsetAfter(bytes, at, end, text.slice(index, mark), next < 0 ? text.slice(mark + 1) : undefined, host);
    if (measureSequence(bytes, at, end) < 0) return at;
    index = mark + 1;
    mark = next;
  }
  return -1;
}

/** Apart from `mendMarks`, which would otherwise pay for the closure on every call. */
function replaceEach(
  bytes: Uint8Array,
  start: number,
  text: string,
  characters: string[],
  replaceAll: ReplaceAll,
): string {
  return replaceAll.call(text, MARK, (_, index) => characters[bytes[start + index]]);
}

/** The text with each bad byte as its character. Undefined where marks are too many. */
export function mendMarks(
  bytes: Uint8Array,
  end: number,
  { text, start }: Marked,
  { characters, replaceAll }: ByteReading,
  host?: MarkingHost,
): string | undefined {
  const size = end - start;
  // Not counting gains 2.5x on current Hermes, and 1.7x on Chromium.
  const isByteForUnit = text.length >= size;
  if (replaceAll && isByteForUnit && size <= CHUNK_UNITS)
    return replaceEach(bytes, start, text, characters, replaceAll);
  const most = size > MAX_MARKS * MIN_BYTES_PER_MARK ? MAX_MARKS : 4 + ((size / MIN_BYTES_PER_MARK) | 0);
  const pieces = text.split(MARK, most + 2);
  const marks = pieces.length - 1;
  if (marks > most) return undefined;
  // In place, since growing an array is dear on Hermes.
  for (let index = 0, at = start; index < marks; index++) {
    const piece = pieces[index];
    at = isByteForUnit
      ? at + piece.length
      : offsetAfter(bytes, at, end, piece, index + 1 < marks ? undefined : pieces[marks], host);
    const length = isByteForUnit ? -1 : measureSequence(bytes, at, end);
    let mended = length > 0 ? MARK : characters[bytes[at]];
    for (let taken = 1; taken < -length; taken++) mended += characters[bytes[at + taken]];
    pieces[index] = piece + mended;
    at += length > 0 ? length : -length;
  }
  // Joined, so that the result is flat and doesn't pin the host's text.
  return pieces.join("");
}
