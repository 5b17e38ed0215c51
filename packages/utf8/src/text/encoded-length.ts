import { isEscapedByte } from "./escaped-byte.ts";
import { isPairAt } from "./pairs.ts";

const PAIR_BYTES = 4;

/** For the character that starts with `unit`, at `index`. */
function bytesFor(unit: number, text: string, index: number): number {
  if (unit < 0x800) return unit < 0x80 ? 1 : 2;
  return unit >= 0xd800 && isPairAt(text, index) ? PAIR_BYTES : 3;
}

/** With `isPreserving`, an escaped byte counts as the one byte that `"preserve"` writes. */
export function countBytes(text: string, isPreserving?: boolean): number {
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    const size = isPreserving && isEscapedByte(unit) ? 1 : bytesFor(unit, text, index);
    if (size >= PAIR_BYTES) index++;
    length += size;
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
    const size = bytesFor(text.charCodeAt(index), text, index);
    left -= size;
    if (left < 0) break;
    index += size === PAIR_BYTES ? 2 : 1;
  }
  return text.slice(0, index);
}
