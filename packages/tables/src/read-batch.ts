// Hot: decodes all of a message's short strings with one native call, and splits the text. On current
// Hermes a call costs 800 ns and its work next to nothing.
import type { Decoder } from "@protobuf-ts-codecs/utf8/internal";
import { BIT32, BIT64, LENGTH_DELIMITED } from "@protobuf-ts-codecs/wire";
import { enlarge, release } from "@protobuf-ts-codecs/writer/internal";
import { BATCH_BYTES, MAX_BATCHED_BYTES, MAX_DEPTH, MAX_INDEXED_TAG, MESSAGE } from "./constants.ts";
import { giveUp } from "./give-up.ts";
import { numberEnd, readPrefix } from "./read-number.ts";
import type { Table } from "./table.ts";

const noScratch = /* @__PURE__ */ new Uint8Array(0);

/** A copy of the input from `copyStart` to `copyEnd`. Its strings move to its front, each with a 0 after it. */
let scratch: Uint8Array = noScratch;
let copyStart = 0;
let copyEnd = 0;
let filled = 0;
let gathered = 0;
let batches: string[][] = [];
let batchDecoder: Decoder;

function decodeGathered(): void {
  if (!gathered) return;
  const pieces = batchDecoder.convert(scratch, 0, filled, {})?.split("\0");
  // Text that holds a 0 gives more pieces. The last 0 gives an empty one.
  if (pieces?.length !== gathered + 1) giveUp();
  pieces.length = gathered;
  batches.push(pieces);
  filled = gathered = 0;
}

function startBatch(bytes: Uint8Array, start: number): void {
  decodeGathered();
  const isWhole = bytes.length <= BATCH_BYTES;
  copyStart = isWhole ? 0 : start;
  copyEnd = Math.min(bytes.length, copyStart + BATCH_BYTES);
  if (scratch === noScratch) scratch = enlarge(noScratch, 0, copyEnd - copyStart + 1);
  scratch.set(isWhole ? bytes : new Uint8Array(bytes.buffer, bytes.byteOffset + start, copyEnd - start));
}

/** Meets the strings in the order in which the reading loop will. Odd data is left for that loop to give up on. */
function gather(bytes: Uint8Array, pos: number, end: number, table: Table, depth: number): void {
  if (depth > MAX_DEPTH || (table.byTag.length < 1 && !table.check())) giveUp();
  const byTag = table.byTag;
  while (pos < end) {
    let tag = bytes[pos++];
    if (tag > 0x7f) {
      const second = bytes[pos++];
      tag = second < 0x80 ? (tag & 0x7f) | (second << 7) : readPrefix(bytes, pos - 2);
      if (second > 0x7f) pos = numberEnd;
    }
    const wireType = tag & 7;
    if (wireType < BIT64) {
      while (bytes[pos++] > 0x7f);
    } else if (wireType > LENGTH_DELIMITED || wireType < LENGTH_DELIMITED) {
      if (wireType > BIT64 && wireType < BIT32) giveUp();
      pos += wireType > BIT64 ? 4 : 8;
    } else {
      let length = bytes[pos++];
      if (length > 0x7f) {
        length = readPrefix(bytes, pos - 1);
        pos = numberEnd;
      }
      const start = pos;
      pos += length;
      if (!(pos <= end)) giveUp();
      const entry = tag > MAX_INDEXED_TAG ? table.byHighTag.get(tag) : byTag[tag];
      if (!entry) continue;
      const kind = entry.kind;
      if (kind < MESSAGE) {
        if (length > MAX_BATCHED_BYTES) continue;
        if (pos > copyEnd) startBatch(bytes, start);
        scratch.copyWithin(filled, start - copyStart, pos - copyStart);
        filled += length;
        scratch[filled++] = 0;
        gathered++;
      } else if (kind <= MESSAGE) {
        gather(bytes, start, pos, entry.inner as Table, depth + 1);
      }
    }
  }
}

/** Returns every string of up to MAX_BATCHED_BYTES, in wire order, or undefined if they must be read one at a time. */
export function readBatch(bytes: Uint8Array, table: Table, decoder: Decoder): string[] | undefined {
  batchDecoder = decoder;
  try {
    gather(bytes, 0, bytes.length, table, 0);
    decodeGathered();
    return batches.length === 1 ? batches[0] : ([] as string[]).concat(...batches);
  } catch {
    return undefined;
  } finally {
    release(scratch, scratch.length);
    scratch = noScratch;
    batches = [];
    copyEnd = filled = gathered = 0;
  }
}
