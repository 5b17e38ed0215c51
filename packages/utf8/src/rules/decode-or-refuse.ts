import { CHUNK_UNITS, units, unitsToString } from "../fast/units.ts";
import { isContinuation } from "../text/bytes.ts";
import { append } from "../text/string-limit.ts";
import { faultIn, type Locator } from "./fault.ts";
import type { Policy } from "./policy.ts";
import { measureSequence, reasonAt } from "./sequence.ts";
import { refusal } from "./utf8-error.ts";

/** Defines reading under `"throw"` and `"wtf8"`, the policies that can refuse. `fast/mend-loop.ts` does so for the others. */
export function decodeOrRefuse(
  bytes: Uint8Array,
  start: number,
  end: number,
  { invalid, onInvalid }: Policy,
  locator?: Locator,
): string {
  let text = "";
  let count = 0;
  let firstBad = -1;
  for (let at = start; at < end; ) {
    let point = bytes[at];
    let length = point < 0x80 ? 1 : measureSequence(bytes, at, end);
    if (length < 0) {
      if (firstBad < 0) firstBad = at;
      if (invalid === "wtf8") length = measureSequence(bytes, at, end, true);
    }
    if (length < 0) {
      const accepting = measureSequence(bytes, at, end, true) > 0 ? '"preserve" or "wtf8"' : '"preserve"';
      throw refusal(locator?.locate(), "read", reasonAt(bytes, at, end), at, badBytesAt(bytes, at, end), accepting);
    }
    if (length > 1) point &= 0x7f >> length;
    for (let next = 1; next < length; next++) point = (point << 6) | (bytes[at + next] & 0x3f);
    if (point > 0xffff) units[count++] = 0xd7c0 + (point >> 10);
    units[count++] = point > 0xffff ? 0xdc00 | (point & 0x3ff) : point;
    at += length;
    // Stop one short of full, since a surrogate pair takes two units.
    if (count >= CHUNK_UNITS - 1 || at >= end) {
      text = append(text, unitsToString(count));
      count = 0;
    }
  }
  if (firstBad >= 0) onInvalid?.(faultIn(locator?.locate(), "read", reasonAt(bytes, firstBad, end), firstBad));
  return text;
}

/** The bad lead and the continuation bytes after it, none of which can be text. */
function badBytesAt(bytes: Uint8Array, at: number, end: number): number[] {
  const bad = [bytes[at++]];
  while (bad.length < 4 && at < end && isContinuation(bytes[at])) bad.push(bytes[at++]);
  return bad;
}
