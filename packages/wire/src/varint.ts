// For the paths of bad text, which read again what was read or written before.

/** Where the last varint ended. A pair for each would triple the cost of a path on Hermes. */
export let varintEnd: number;

/** Returns the varint at `at`, exact up to 2 ** 53. Bytes past the end count as zero. */
export function varintAt(bytes: Uint8Array, at: number): number {
  let byte = bytes[at++];
  let value = byte & 0x7f;
  // Ten bytes at most, so that a run of high bytes costs no more each time that it is met.
  for (let scale = 0x80; byte > 0x7f && scale < 1e20; scale *= 0x80) {
    byte = bytes[at++];
    value += (byte & 0x7f) * scale;
  }
  varintEnd = at;
  return value;
}

/** The tag at `tagAt` if it ends at `at`, and else 0: the last tag seen says nothing of a value further on. */
export function tagBefore(bytes: Uint8Array, tagAt: number, at: number): number {
  const tag = varintAt(bytes, tagAt);
  return tagAt >= 0 && varintEnd === at ? tag : 0;
}
