import { isEscapedByte } from "./escaped-byte.ts";

function bytesFor(point: number): number {
  return point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
}

/** With `isPreserving`, an escaped byte counts as the one byte that `"preserve"` writes. */
export function countBytes(text: string, isPreserving?: boolean): number {
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    const point = text.codePointAt(index) as number;
    if (point > 0xffff) index++;
    length += isPreserving && isEscapedByte(point) ? 1 : bytesFor(point);
  }
  return length;
}

/** The UTF-8 length of `text`. A lone surrogate counts as three bytes, as `"replace"` and `"wtf8"` write it. */
export function encodedLength(text: string): number {
  return countBytes(text);
}

/**
 * The longest prefix of `text` that fits in `maxBytes` of UTF-8 and splits no surrogate pair. It
 * counts as `encodedLength` does, and reads no further than the cut. A negative or fractional limit
 * is a RangeError.
 */
export function truncateUtf8(text: string, maxBytes: number): string {
  if (typeof text !== "string") throw new TypeError(`Expected a string, got ${typeof text}`);
  if (!(maxBytes >= 0) || Math.floor(maxBytes) !== maxBytes) {
    throw new RangeError(`maxBytes must be a whole number, 0 or more, but is ${maxBytes}`);
  }
  let index = 0;
  for (let left = maxBytes; index < text.length; ) {
    const point = text.codePointAt(index) as number;
    left -= bytesFor(point);
    if (left < 0) break;
    index += point > 0xffff ? 2 : 1;
  }
  return text.slice(0, index);
}
