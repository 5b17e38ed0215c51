import { MAX_COPY_WITHIN } from "./constants.ts";

/** A varint holds seven bits a byte. */
export function prefixSize(length: number): number {
  return length < 0x80 ? 1 : length < 0x4000 ? 2 : (((31 - Math.clz32(length)) / 7) | 0) + 1;
}

/** Writes `length` where `reserved` bytes were left for it, moving what follows to fit. Returns the end of that. */
export function putPrefix(buffer: Uint8Array, prefixAt: number, reserved: number, length: number): number {
  const start = prefixAt + prefixSize(length);
  const end = start + length;
  const written = prefixAt + reserved;
  if (written !== start) {
    if (length < MAX_COPY_WITHIN) buffer.copyWithin(start, written, written + length);
    else buffer.set(new Uint8Array(buffer.buffer, written, length), start);
  }
  for (; length > 0x7f; length >>>= 7) buffer[prefixAt++] = length | 0x80;
  buffer[prefixAt] = length;
  return end;
}
