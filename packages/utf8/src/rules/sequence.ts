// The rules of UTF-8 (RFC 3629). Every fault is found and named by this file. The loops in `fast/` restate the rules.
import { isContinuation } from "../text/bytes.ts";
import type { InvalidReason } from "./fault.ts";

/** Returns the length of the sequence at `at`, or, if it is bad, minus the length of its maximal subpart. */
export function measureSequence(bytes: Uint8Array, at: number, end: number, allowSurrogates?: boolean): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return -1;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let highest = lead === 0xed && !allowSurrogates ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let taken = 1; taken < length; taken++) {
    if (at + taken >= end || bytes[at + taken] < lowest || bytes[at + taken] > highest) return -taken;
    lowest = 0x80;
    highest = 0xbf;
  }
  return length;
}

/** Names the fault of a sequence that `measureSequence` found bad. */
export function reasonAt(bytes: Uint8Array, at: number, end: number): InvalidReason {
  const lead = bytes[at];
  if (lead < 0xc0) return "stray-continuation";
  if (lead < 0xc2) return "overlong";
  if (lead > 0xf4) return "out-of-range";
  const secondByteRefused = at + 1 < end && isContinuation(bytes[at + 1]) && measureSequence(bytes, at, end) === -1;
  if (!secondByteRefused) return "truncated";
  return lead === 0xed ? "surrogate" : lead === 0xf4 ? "out-of-range" : "overlong";
}

/** Where the valid text that starts at `at` has given this many UTF-16 units. */
export function offsetAfterUnits(bytes: Uint8Array, at: number, units: number): number {
  for (; units > 0; units--) {
    const lead = bytes[at];
    at += lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (lead >= 0xf0) units--;
  }
  return at;
}

/** The offset of the first sequence in a range that is bad or longer than `maxBytes`, or -1. */
export function firstFaultIn(
  bytes: Uint8Array,
  at: number,
  end: number,
  allowSurrogates?: boolean,
  maxBytes = 4,
): number {
  for (; at < end; at++) {
    if (bytes[at] < 0x80) continue;
    const length = measureSequence(bytes, at, end, allowSurrogates);
    if (length < 0 || length > maxBytes) return at;
    at += length - 1;
  }
  return -1;
}
