// For the slow paths, which read again what was read or written before.

/** Returns the varint at `at`, exact up to 2 ** 53, and where it ends. Bytes past the end count as zero. */
export function varintAt(bytes: Uint8Array, at: number): [value: number, end: number] {
  let value = 0;
  let scale = 1;
  do {
    value += (bytes[at] & 0x7f) * scale;
    scale *= 0x80;
    // Ten bytes at most, so that a run of high bytes costs no more each time that it is met.
  } while (bytes[at++] > 0x7f && scale < 1e20);
  return [value, at];
}

/** The tag at `tagAt` if it ends at `at`, and else 0: the last tag seen says nothing of a value further on. */
export function tagBefore(bytes: Uint8Array, tagAt: number, at: number): number {
  const [tag, end] = varintAt(bytes, tagAt);
  return tagAt >= 0 && end === at ? tag : 0;
}
