// Hot: decodes all of a message's short strings with one native call, and splits the text. On current
// Hermes a call costs 800 ns and its work next to nothing.

import { type Decoder, type MarkingDecoder, type Memory, markingDecoder } from "@protobuf-ts-codecs/utf8/internal";
import { BIT32, BIT64, LENGTH_DELIMITED, VARINT } from "@protobuf-ts-codecs/wire";
import {
  BATCH_BYTES,
  BYTES,
  MAX_BATCHED_BYTES,
  MAX_DEPTH,
  MAX_INDEXED_TAG,
  MESSAGE,
  SEPARATOR,
  SEPARATOR_TEXT,
  STRING,
} from "./constants.ts";
import { giveUp } from "./give-up.ts";
import type { Entry, Table } from "./layout.ts";
import { eachMarked, MARK } from "./marked-pieces.ts";
import { numberEnd, readPrefix } from "./read-number.ts";

/** A string's text, or undefined for one that must be read by itself. */
export type Piece = string | undefined;

/** A copy of the input from `copyStart` to `copyEnd`. Its strings move to its front, each with a separator after it. */
let scratch: Uint8Array;
let scratchBuffer: ArrayBuffer | undefined;
/** Hermes takes half as long to find this on an array as to run it. */
let copyWithin: Uint8Array["copyWithin"];
let copyStart = 0;
let copyEnd = 0;
let filled = 0;
let gathered = 0;
let inputLength = 0;
/** Whether the input may hold a `bytes` value, which must not stay in `scratch`: it may be a key that the app then wipes. */
let mayHoldBytes = false;
let pieces: Piece[] | undefined;
let decodeWithMarks: MarkingDecoder | false | undefined;

/** For each piece that is undefined, in order: the host's text with its marks, unless the batch couldn't be split. */
let leftOut: Piece[] | undefined;
let nextLeftOut = 0;

/** Whether the text of `"replace"` is right for every string of a batch, with no one to tell. */
let keepsMarks = false;
/** Set where a bad string fails the call anyway. It spares the search for marks, which is 3% of a read. */
let decodeStrictly: Decoder["convert"] | undefined;
const scratchMemory: Memory = { buffer: undefined, byteOffset: undefined };

export function useInBatches(takesMarks: boolean, strict: typeof decodeStrictly): void {
  keepsMarks = takesMarks;
  decodeStrictly = strict;
}

export function takeLeftOut(): Piece {
  return (leftOut as Piece[])[nextLeftOut++];
}

export function forgetLeftOut(): void {
  leftOut = undefined;
  nextLeftOut = 0;
}

function leaveOutMarked(decoded: Piece[], text: string, mark: number): void {
  leftOut ||= [];
  const list = leftOut;
  eachMarked(decoded as string[], text, mark, (index) => {
    list[list.length] = decoded[index];
    decoded[index] = undefined;
  });
}

function leaveOutAll(): Piece[] {
  leftOut ||= [];
  for (let index = 0; index < gathered; index++) leftOut.push(undefined);
  return new Array(gathered).fill(undefined);
}

function decodeGathered(): void {
  const valid = decodeStrictly?.(scratch, 0, filled - 1, scratchMemory);
  const text =
    valid || (decodeWithMarks as MarkingDecoder)(new Uint8Array(scratchBuffer as ArrayBuffer, 0, filled - 1));
  let decoded: Piece[] = text.split(SEPARATOR_TEXT);
  const mark = valid || keepsMarks ? -1 : text.indexOf(MARK);
  // Text that holds the separator gives more pieces.
  if (decoded.length !== gathered) decoded = leaveOutAll();
  else if (mark >= 0) leaveOutMarked(decoded, text, mark);
  if (!pieces) pieces = decoded;
  else for (let index = 0; index < gathered; index++) pieces.push(decoded[index]);
  filled = gathered = 0;
}

function startBatch(bytes: Uint8Array, start: number): void {
  if (gathered) decodeGathered();
  if (!scratchBuffer) {
    scratch = new Uint8Array(new ArrayBuffer(BATCH_BYTES + 1));
    copyWithin = scratch.copyWithin;
    scratchBuffer = scratch.buffer as ArrayBuffer;
  }
  const isWhole = inputLength <= BATCH_BYTES;
  copyStart = isWhole ? 0 : start;
  copyEnd = isWhole ? inputLength : Math.min(inputLength, start + BATCH_BYTES);
  scratch.set(isWhole ? bytes : new Uint8Array(bytes.buffer, bytes.byteOffset + start, copyEnd - start));
}

/** Meets the strings in the order in which the reading loop will. Odd data is left for that loop to give up on. */
function gather(bytes: Uint8Array, pos: number, end: number, table: Table, depth: number): void {
  if (depth > MAX_DEPTH || !(table.isFilled || table.check())) giveUp();
  const byTag = table.byTag;
  while (pos < end) {
    let tag = bytes[pos++];
    if (tag > 0x7f) {
      const second = bytes[pos++];
      tag = second < 0x80 ? (tag & 0x7f) | (second << 7) : readPrefix(bytes, pos - 2);
      if (second > 0x7f) pos = numberEnd;
    }
    const wireType = tag & 7;
    if (wireType <= VARINT) {
      while (bytes[pos++] > 0x7f);
    } else if (wireType !== LENGTH_DELIMITED) {
      if (wireType > BIT64 && wireType < BIT32) giveUp();
      pos += wireType > BIT64 ? 4 : 8;
    } else {
      let length = bytes[pos++];
      if (length > 0x7f) {
        const second = bytes[pos++];
        length = second < 0x80 ? (length & 0x7f) | (second << 7) : readPrefix(bytes, pos - 2);
        if (second > 0x7f) pos = numberEnd;
      }
      const start = pos;
      pos += length;
      if (!(pos <= end)) giveUp();
      const entry = tag > MAX_INDEXED_TAG ? table.byHighTag.get(tag) : byTag[tag];
      const kind = entry ? entry.kind : BYTES;
      if (kind <= STRING) {
        if (length > MAX_BATCHED_BYTES) continue;
        if (pos > copyEnd) startBatch(bytes, start);
        const to = filled;
        const copy = scratch;
        copyWithin.call(copy, to, start - copyStart, pos - copyStart);
        copy[to + length] = SEPARATOR;
        filled = to + length + 1;
        gathered++;
      } else if (kind <= MESSAGE) {
        gather(bytes, start, pos, (entry as Entry).inner as Table, depth + 1);
      } else if (kind <= BYTES) {
        mayHoldBytes = true;
      }
    }
  }
}

/** Returns every string of up to MAX_BATCHED_BYTES, in wire order, or undefined if they must be read one at a time. */
export function readBatch(bytes: Uint8Array, length: number, table: Table): Piece[] | undefined {
  if (decodeWithMarks === undefined) decodeWithMarks = markingDecoder(SEPARATOR_TEXT);
  if (!decodeWithMarks) return undefined;
  inputLength = length;
  copyEnd = filled = gathered = 0;
  mayHoldBytes = false;
  let all: Piece[] | undefined;
  try {
    gather(bytes, 0, length, table, 0);
    if (gathered) decodeGathered();
    all = pieces;
  } catch {
    // The loop takes over, and meets the same data.
    mayHoldBytes = true;
  }
  if (mayHoldBytes && copyEnd) scratch.fill(0, 0, length);
  pieces = undefined;
  return all;
}
