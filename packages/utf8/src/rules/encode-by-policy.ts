import { encodeLoop, loneIndex } from "../fast/encode-loop.ts";
import { isEscapedByte } from "../text/escaped-byte.ts";
import { faultIn, type Locator } from "./fault.ts";
import type { Policy } from "./policy.ts";
import { refusal } from "./utf8-error.ts";

/** What every codec falls back to when it writes: the loop, with the policy for each lone surrogate. Returns the end. */
export function encodeByPolicy(
  text: string,
  length: number,
  target: Uint8Array,
  at: number,
  { invalid, onInvalid }: Policy,
  locator?: Locator,
): number {
  let firstBad = -1;
  for (let index = 0; ; index++) {
    at = encodeLoop(text, index, length, target, at);
    if (at >= 0) break;
    at = -1 - at;
    index = loneIndex;
    if (firstBad < 0) firstBad = index;
    const unit = invalid === "replace" ? 0xfffd : text.charCodeAt(index);
    if (invalid === "preserve" && isEscapedByte(unit)) {
      target[at++] = unit; // The array keeps its low byte.
    } else if (invalid === "replace" || invalid === "wtf8") {
      target[at++] = 0xe0 | (unit >> 12);
      target[at++] = 0x80 | ((unit >> 6) & 0x3f);
      target[at++] = 0x80 | (unit & 0x3f);
    } else {
      const accepting = isEscapedByte(unit) ? '"preserve" or "wtf8"' : '"wtf8"';
      throw refusal(locator?.locate(), "write", "surrogate", index, [unit], accepting);
    }
  }
  if (firstBad >= 0) onInvalid?.(faultIn(locator?.locate(), "write", "surrogate", firstBad));
  return at;
}
