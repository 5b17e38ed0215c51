import { CHUNK_UNITS, units, unitsToString } from "../fast/units.ts";
import { append } from "../text/string-limit.ts";
import { faultIn, type Locator } from "./fault.ts";
import type { Policy } from "./policy.ts";
import { refuseBytes } from "./refuse-bytes.ts";
import { firstFaultIn, measureSequence } from "./sequence.ts";

/** Defines reading under `"wtf8"`. */
export function decodeWtf8(
  bytes: Uint8Array,
  start: number,
  end: number,
  { onInvalid }: Policy,
  locator?: Locator,
): string {
  let text = "";
  let count = 0;
  for (let at = start; at < end; ) {
    const length = bytes[at] < 0x80 ? 1 : measureSequence(bytes, at, end, true);
    if (length < 0) refuseBytes(bytes, at, end, locator);
    let point = length > 1 ? bytes[at] & (0x7f >> length) : bytes[at];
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
  const surrogateAt = onInvalid ? firstFaultIn(bytes, start, end) : -1;
  if (surrogateAt >= 0) onInvalid?.(faultIn(locator?.locate(), "read", "surrogate", surrogateAt));
  return text;
}
