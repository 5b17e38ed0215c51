import type { Policy } from "./policy.ts";
import type { InvalidText } from "./types.ts";
import { refusal } from "./utf8-error.ts";

/** The UTF-8 length of a code point. A surrogate counts as three bytes. */
export function sequenceLength(point: number): number {
  return point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
}

/** The slow path that every codec falls back to when it writes. It takes any string, and returns the end. */
export function encodeByPolicy(
  text: string,
  target: Uint8Array,
  at: number,
  { invalid, onInvalid }: Policy,
  fieldNumber: number | undefined,
): number {
  const faultAt = (offset: number): InvalidText => ({ direction: "write", reason: "surrogate", offset, fieldNumber });
  let firstBad = -1;
  for (let index = 0; index < text.length; index++) {
    let point = text.codePointAt(index) as number;
    if (point > 0xffff) {
      index++;
    } else if (point >= 0xd800 && point <= 0xdfff) {
      if (firstBad < 0) firstBad = index;
      const isEscapedByte = point >= 0xdc80 && point <= 0xdcff;
      if (invalid === "preserve" && isEscapedByte) {
        target[at++] = point & 0xff;
        continue;
      }
      if (invalid === "replace") point = 0xfffd;
      else if (invalid !== "wtf8") {
        throw refusal(faultAt(index), [point], isEscapedByte ? ["preserve", "wtf8"] : ["wtf8"]);
      }
    }
    at = putSequence(point, target, at);
  }
  if (firstBad >= 0) onInvalid?.(faultAt(firstBad));
  return at;
}

function putSequence(point: number, target: Uint8Array, at: number): number {
  const length = sequenceLength(point);
  for (let last = length - 1; last > 0; last--) {
    target[at + last] = 0x80 | (point & 0x3f);
    point >>= 6;
  }
  // The lead starts with as many one bits as the sequence has bytes.
  target[at] = length === 1 ? point : (0xff00 >> length) | point;
  return at + length;
}
