import { encodeLoop } from "../fast/encode-loop.ts";
import { isEscapedByte } from "../text/escaped-byte.ts";
import { faultIn, type Locator } from "./fault.ts";
import type { Policy } from "./policy.ts";
import { refusal } from "./utf8-error.ts";

/** The slow path that every codec falls back to when it writes. It takes any string, and returns the end. */
export function encodeByPolicy(
  text: string,
  target: Uint8Array,
  at: number,
  { invalid, onInvalid }: Policy,
  locator?: Locator,
): number {
  let firstBad = -1;
  for (let index = 0; index < text.length; ) {
    const point = text.codePointAt(index) as number;
    const next = index + (point > 0xffff ? 2 : 1);
    const end = encodeLoop(text, index, next, target, at);
    if (end >= 0) {
      at = end;
    } else {
      if (firstBad < 0) firstBad = index;
      if (invalid === "preserve" && isEscapedByte(point)) {
        target[at++] = point & 0xff;
      } else if (invalid === "replace" || invalid === "wtf8") {
        const unit = invalid === "wtf8" ? point : 0xfffd;
        target[at++] = 0xe0 | (unit >> 12);
        target[at++] = 0x80 | ((unit >> 6) & 0x3f);
        target[at++] = 0x80 | (unit & 0x3f);
      } else {
        const accepting = isEscapedByte(point) ? ["preserve", "wtf8"] : ["wtf8"];
        throw refusal(locator?.locate(), "write", "surrogate", index, [point], accepting);
      }
    }
    index = next;
  }
  if (firstBad >= 0) onInvalid?.(faultIn(locator?.locate(), "write", "surrogate", firstBad));
  return at;
}
