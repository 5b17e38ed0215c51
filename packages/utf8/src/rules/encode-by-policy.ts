import { encodeLoop } from "../fast/encode-loop.ts";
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
  const writeLone = (unit: number, index: number, end: number): number => {
    if (firstBad < 0) firstBad = index;
    if (invalid === "preserve" && isEscapedByte(unit)) {
      target[end++] = unit & 0xff;
    } else if (invalid === "replace" || invalid === "wtf8") {
      if (invalid === "replace") unit = 0xfffd;
      target[end++] = 0xe0 | (unit >> 12);
      target[end++] = 0x80 | ((unit >> 6) & 0x3f);
      target[end++] = 0x80 | (unit & 0x3f);
    } else {
      const accepting = isEscapedByte(unit) ? ["preserve", "wtf8"] : ["wtf8"];
      throw refusal(locator?.locate(), "write", "surrogate", index, [unit], accepting);
    }
    return end;
  };
  at = encodeLoop(text, 0, length, target, at, undefined, writeLone);
  if (firstBad >= 0) onInvalid?.(faultIn(locator?.locate(), "write", "surrogate", firstBad));
  return at;
}
