// Hot: a call's strings, from the batch or one at a time, and the bad ones among them.

import {
  type Decoder,
  decodeByPolicy,
  decodeInChunks,
  decodeLoop,
  type Memory,
  offeredBy,
  offsetAfterUnits,
  type Utf8Decoder,
} from "@protobuf-ts-codecs/utf8/internal";
import { MAX_BATCHED_UNITS } from "./constants.ts";
import { GIVE_UP_IF_HEARD, giveUp } from "./give-up.ts";
import type { Entry } from "./layout.ts";
import { forgetLeftOut, takeLeftOut } from "./read-batch.ts";

// Under Metro, each use of an import from another package is a call to `require`.
const rules = { decodeByPolicy };

/** The call's. A field's own matters only for text that is long or bad. */
export let decoder: Decoder;
/** Fewer bytes than this go to `readShort`. */
export let shortBelow = 0;
export let readShort: Decoder["short"];
let memory: Memory | undefined;

export function useDecoder(by: Decoder): void {
  decoder = by;
  shortBelow = by.from;
  readShort = by.short;
}

export function forgetText(): void {
  memory = undefined;
  forgetLeftOut();
}

/** A fallback of the user's would be called again if the table gave up later, so it is left to the generated code. */
function hasCustomFallback(by: Decoder): boolean {
  if (by.kind !== "utf8" || !by.policy.fallback) return false;
  const fallback = offeredBy(by.policy.fallback.decode, "decode");
  return !fallback || hasCustomFallback(fallback);
}

function readValidText(bytes: Uint8Array, start: number, end: number, by: Decoder): string | undefined {
  if (end - start < shortBelow) return end > start ? readShort(bytes, start, end) : "";
  memory ||= { buffer: undefined, byteOffset: undefined };
  return by.convert(bytes, start, end, memory);
}

/** A host may refuse even this, as in shared memory. */
function readAscii(bytes: Uint8Array, start: number, end: number, by: Decoder): string {
  return readValidText(bytes, start, end, by) ?? (decodeInChunks(decodeLoop, bytes, start, end) as string);
}

/** For what a fast path gave up on. That may be valid, such as a real U+FFFD, which no fallback must get. */
export function readDoubtfulText(bytes: Uint8Array, start: number, end: number, by: Decoder): string {
  const { policy } = by as Utf8Decoder;
  // The policy path takes valid text too, but on a long string the loop is worth a try first.
  const valid = (policy.fallback || end - start > MAX_BATCHED_UNITS) && decodeInChunks(decodeLoop, bytes, start, end);
  if (valid) return valid;
  if (policy.fallback) return hasCustomFallback(by) ? giveUp() : by.recover(bytes, start, end, GIVE_UP_IF_HEARD);
  // No sequence, good or bad, holds an ASCII byte. So the policy path is spared the ASCII at both ends.
  let from = start;
  let to = end;
  while (from < to && bytes[from] < 0x80) from++;
  while (to > from && bytes[to - 1] < 0x80) to--;
  return (
    readAscii(bytes, start, from, by) +
    rules.decodeByPolicy(bytes, from, to, policy, GIVE_UP_IF_HEARD) +
    readAscii(bytes, to, end, by)
  );
}

/** The host's text is right before its first mark, and after it if that is the only one. The policy path gets the rest. */
function readMarkedText(bytes: Uint8Array, start: number, end: number, by: Decoder, marked: string): string {
  const { policy } = by as Utf8Decoder;
  if (policy.fallback) return readDoubtfulText(bytes, start, end, by);
  const first = marked.indexOf("\ufffd");
  const head = marked.slice(0, first);
  let tail = marked.slice(first + 1);
  // In Latin-1 text each unit is one byte.
  const from = marked.length < end - start ? offsetAfterUnits(bytes, start, first) : start + first;
  // A single mark stands for one lead and the continuation bytes after it.
  let to = from + 1;
  if (tail.includes("\ufffd")) {
    to = end;
    tail = "";
  }
  while (to < end && bytes[to] > 0x7f && bytes[to] < 0xc0) to++;
  return head + rules.decodeByPolicy(bytes, from, to, policy, GIVE_UP_IF_HEARD) + tail;
}

function readAnyText(bytes: Uint8Array, start: number, end: number, by: Decoder): string {
  return readValidText(bytes, start, end, by) ?? readDoubtfulText(bytes, start, end, by);
}

/** For a string that the batch left out. */
export function readLeftOutText(bytes: Uint8Array, start: number, end: number, by: Decoder): string {
  const marked = takeLeftOut();
  return marked ? readMarkedText(bytes, start, end, by, marked) : readAnyText(bytes, start, end, by);
}

/** For a string in no batch that is too long for `readShort`. Undefined unless it is valid. */
export function readLongText(bytes: Uint8Array, start: number, end: number, entry: Entry): string | undefined {
  memory ||= { buffer: undefined, byteOffset: undefined };
  return (entry.decoder || decoder).convert(bytes, start, end, memory);
}

/** For a field whose codec isn't UTF-8's in one direction or both. */
export function readLegacyText(bytes: Uint8Array, start: number, end: number, entry: Entry): string {
  const length = end - start;
  // ASCII is the same in every encoding of ours.
  const short = length < shortBelow ? readShort(bytes, start, end) : undefined;
  if (short?.length === length) return short;
  const by = entry.decoder || decoder;
  return by.kind === "utf8" ? readAnyText(bytes, start, end, by) : by.recover(bytes, start, end);
}
