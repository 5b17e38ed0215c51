// Hot: a call's strings, from the batch or one at a time, and the bad ones among them.
import {
  type Decoder,
  decodeInChunks,
  decodeLoop,
  decodeShort,
  type Memory,
  offeredBy,
} from "@protobuf-ts-codecs/utf8/internal";
import type { Entry } from "./entry.ts";
import { GIVE_UP_IF_HEARD, giveUp } from "./give-up.ts";
import type { Piece } from "./read-batch.ts";

/** The call's. A field's own matters only for text that is long or bad. */
export let decoder: Decoder;
/** Fewer bytes than this go to `readShort`. */
export let shortBelow = 0;
export const readShort: typeof decodeShort = decodeShort;
let memory: Memory | undefined;

export function useDecoder(by: Decoder): void {
  decoder = by;
  shortBelow = by.from;
}

export function forgetText(): void {
  memory = undefined;
}

/** A fallback of the user's would be called again if the table gave up later, so it is left to the generated code. */
function hasCustomFallback({ policy }: Decoder): boolean {
  if (!policy?.fallback) return false;
  const fallback = offeredBy<Decoder>(policy.fallback.decode) || undefined;
  return !fallback?.route || hasCustomFallback(fallback);
}

/** For what a fast path gave up on. That may be valid, such as a real U+FFFD, which no fallback must get. */
export function readDoubtfulText(bytes: Uint8Array, start: number, end: number, entry: Entry): string {
  const by = entry.decoder || decoder;
  return (
    decodeInChunks(decodeLoop, bytes, start, end) ??
    (hasCustomFallback(by) ? giveUp() : by.recover(bytes, start, end, GIVE_UP_IF_HEARD))
  );
}

/** Reads a string by itself. `piece` is what the batch made of it, if it was in one. */
export function readLoneText(bytes: Uint8Array, start: number, end: number, entry: Entry, piece?: Piece): string {
  if (end <= start) return "";
  let text: string | undefined;
  if (piece !== false) {
    memory ||= { buffer: undefined, byteOffset: undefined };
    text =
      end - start < shortBelow
        ? readShort(bytes, start, end)
        : (entry.decoder || decoder).convert(bytes, start, end, memory);
  }
  return text || readDoubtfulText(bytes, start, end, entry);
}

/** For a field whose codec isn't UTF-8's in one direction or both. */
export function readLegacyText(bytes: Uint8Array, start: number, end: number, entry: Entry): string {
  const length = end - start;
  // ASCII is the same in every encoding of ours.
  const short = length < shortBelow ? readShort(bytes, start, end) : undefined;
  if (short?.length === length) return short;
  const by = entry.decoder || decoder;
  return by.policy ? readLoneText(bytes, start, end, entry) : by.recover(bytes, start, end);
}
