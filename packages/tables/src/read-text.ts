// Hot: a call's strings, from the batch or one at a time, and the bad ones among them.
import type { Decoder, Memory, Watch } from "@protobuf-ts-codecs/utf8/internal";
import { GIVE_UP_IF_HEARD } from "./give-up.ts";
import type { Entry } from "./layout.ts";
import { forgetLeftOut, takeLeftOut, useInBatches } from "./read-batch.ts";

/** The call's. A field's own matters only for text that is long or bad. */
export let decoder: Decoder;
/** Fewer bytes than this go to `readShort`. */
export let shortBelow = 0;
export let readShort: Decoder["short"];
export let readingWatch: Watch | undefined;
export let readsFieldCodecs = false;
export let readsByHost = false;
let memory: Memory | undefined;

export function useDecoder(by: Decoder, hasFieldCodecs: boolean, textWatch: Watch | undefined): void {
  const policy = by.encoding === "utf8" && by.policy;
  decoder = by;
  // A legacy codec's short text isn't that of a field's UTF-8 codec.
  shortBelow = policy || !hasFieldCodecs ? by.from : 0;
  readShort = by.short;
  const takesMarks =
    policy && policy.invalid === "replace" && !(policy.onInvalid || policy.fallback || hasFieldCodecs || textWatch);
  const isStrict = policy && policy.invalid === "throw" && !(policy.fallback || hasFieldCodecs);
  useInBatches(takesMarks, isStrict ? by.convert : undefined);
  readingWatch = textWatch;
  readsFieldCodecs = hasFieldCodecs;
  readsByHost = by.encoding === "utf8" && !by.route.isPureJs;
}

export function forgetText(): void {
  memory = undefined;
  forgetLeftOut();
}

function newMemory(): Memory {
  memory = { buffer: undefined, byteOffset: undefined, marked: undefined, textWatch: readingWatch };
  return memory;
}

/** For what a fast path gave up on, which may still be valid. */
export function readDoubtfulText(bytes: Uint8Array, start: number, end: number, by: Decoder): string {
  return readingWatch
    ? readingWatch.recover(by, bytes, start, end, GIVE_UP_IF_HEARD, memory || newMemory())
    : by.recover(bytes, start, end, GIVE_UP_IF_HEARD, memory || newMemory());
}

function readAnyText(bytes: Uint8Array, start: number, end: number, by: Decoder): string {
  const text =
    end - start < by.from ? by.short(bytes, start, end) : by.convert(bytes, start, end, memory || newMemory());
  return text === undefined ? readDoubtfulText(bytes, start, end, by) : text;
}

/** For a string that the batch left out. */
export function readLeftOutText(bytes: Uint8Array, start: number, end: number, by: Decoder): string {
  const text = takeLeftOut();
  if (!text) return readAnyText(bytes, start, end, by);
  const kept = memory || newMemory();
  kept.marked = { text, start, host: undefined };
  return readingWatch ? readDoubtfulText(bytes, start, end, by) : by.recover(bytes, start, end, GIVE_UP_IF_HEARD, kept);
}

/** For a string in no batch that is too long for `readShort`. */
export function readLongText(bytes: Uint8Array, start: number, end: number, entry: Entry): string | undefined {
  return (entry.decoder || decoder).convert(bytes, start, end, memory || newMemory());
}

/** For a field whose codec isn't UTF-8's in one direction or both. */
export function readLegacyText(bytes: Uint8Array, start: number, end: number, entry: Entry): string {
  const length = end - start;
  // ASCII is the same in every encoding of ours, and this is the fastest way to it.
  const short = length < shortBelow ? readShort(bytes, start, end) : undefined;
  return short?.length === length ? short : readAnyText(bytes, start, end, entry.decoder || decoder);
}
