// Hot: restates UTF-8 for valid text in one loop with no calls. For short strings, which most are,
// it is several times faster than a call into any host. It gives up at the first bad byte.

import { boundaryNear } from "../text/bytes.ts";
import { append } from "../text/string-limit.ts";
import { CHUNK_UNITS, units, unitsToString } from "./units.ts";

/** Decodes at most CHUNK_UNITS bytes into `units`. Returns how many it filled, or -1 for bad bytes. */
export function decodeToUnits(bytes: Uint8Array, at: number, end: number): number {
  const out = units;
  let count = 0;
  while (at < end) {
    const lead = bytes[at++];
    if (lead < 0x80) {
      out[count++] = lead;
    } else if (lead < 0xe0) {
      if (at >= end) return -1;
      // Flipping the top bit leaves a continuation byte, and no other, under 0x40.
      const second = bytes[at++] ^ 0x80;
      if (lead < 0xc2 || second > 0x3f) return -1;
      out[count++] = ((lead & 0x1f) << 6) | second;
    } else if (lead < 0xf0) {
      if (at + 1 >= end) return -1;
      const second = bytes[at++] ^ 0x80;
      const third = bytes[at++] ^ 0x80;
      const point = ((lead & 0x0f) << 12) | (second << 6) | third;
      if ((second | third) > 0x3f || point < 0x800 || (point & 0xf800) === 0xd800) return -1;
      out[count++] = point;
    } else {
      if (at + 2 >= end) return -1;
      const second = bytes[at++] ^ 0x80;
      const third = bytes[at++] ^ 0x80;
      const fourth = bytes[at++] ^ 0x80;
      const point = ((lead & 0x0f) << 18) | (second << 12) | (third << 6) | fourth;
      if ((second | third | fourth) > 0x3f || point < 0x10000 || point > 0x10ffff) return -1;
      out[count++] = 0xd7c0 + (point >> 10);
      out[count++] = 0xdc00 | (point & 0x3ff);
    }
  }
  return count;
}

/** Decodes at most CHUNK_UNITS bytes. Returns undefined for bad ones. */
export function decodeLoop(bytes: Uint8Array, start: number, end: number): string | undefined {
  const count = decodeToUnits(bytes, start, end);
  return count < 0 ? undefined : unitsToString(count);
}

/** Decodes any number of bytes, a chunk at a time, never cutting a valid sequence. */
export function decodeInChunks(
  decode: typeof decodeLoop,
  bytes: Uint8Array,
  start: number,
  end: number,
): string | undefined {
  let text = "";
  while (start < end) {
    const cut = end - start > CHUNK_UNITS ? boundaryNear(bytes, start + CHUNK_UNITS) : end;
    const chunk = decode(bytes, start, cut);
    if (chunk === undefined) return undefined;
    text = append(text, chunk);
    start = cut;
  }
  return text;
}
