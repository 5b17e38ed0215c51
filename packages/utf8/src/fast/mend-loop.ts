// Hot: restates UTF-8 for any bytes in one loop that never gives up. It defines reading under "replace" and "preserve",
// and a property holds it to the tests' reference.
import { boundaryNear } from "../text/bytes.ts";
import { ALWAYS_FITS, append, assertFitsString } from "../text/string-limit.ts";
import { CHUNK_UNITS, units, unitsToString } from "./units.ts";

/** The unit that each bad byte reads as. Without one, a maximal subpart reads as U+FFFD. */
export type ByteUnits = Uint16Array;

export type MendChunk = (bytes: Uint8Array, start: number, end: number, byteUnits?: ByteUnits) => string;

/** Whether the last `mendToUnits` met a bad byte. It is a hint for the next string, and no result rests on it. */
export let metFault = false;

/** Decodes at most CHUNK_UNITS bytes into `units`, and returns how many it filled. */
export function mendToUnits(bytes: Uint8Array, at: number, end: number, byteUnits?: ByteUnits): number {
  const out = units;
  let count = 0;
  metFault = false;
  while (at < end) {
    const lead = bytes[at++];
    if (lead < 0x80) {
      out[count++] = lead;
      continue;
    }
    // Flipping the top bit leaves a continuation byte, and no other, under 0x40.
    const second = at < end ? bytes[at] ^ 0x80 : 0xff;
    // How many bytes after the lead belong to its subpart.
    let taken = 0;
    if (second < 0x40) {
      if (lead < 0xe0) {
        if (lead > 0xc1) {
          out[count++] = ((lead & 0x1f) << 6) | second;
          at++;
          continue;
        }
      } else {
        const top = ((lead & 0x0f) << 6) | second;
        const third = at + 1 < end ? bytes[at + 1] ^ 0x80 : 0xff;
        if (lead < 0xf0) {
          if (top > 0x1f && (top < 0x360 || top > 0x37f)) {
            if (third < 0x40) {
              out[count++] = (top << 6) | third;
              at += 2;
              continue;
            }
            taken = 1;
          }
        } else if (top > 0x0f && top < 0x110) {
          const fourth = at + 2 < end ? bytes[at + 2] ^ 0x80 : 0xff;
          if ((third | fourth) < 0x40) {
            out[count++] = 0xd7c0 + ((top << 2) | (third >> 4));
            out[count++] = 0xdc00 | ((third & 0x0f) << 6) | fourth;
            at += 3;
            continue;
          }
          taken = third < 0x40 ? 2 : 1;
        }
      }
    }
    metFault = true;
    if (byteUnits) {
      out[count++] = byteUnits[lead];
    } else {
      out[count++] = 0xfffd;
      at += taken;
    }
  }
  return count;
}

/** Decodes at most CHUNK_UNITS bytes. */
export function mendLoop(bytes: Uint8Array, start: number, end: number, byteUnits?: ByteUnits): string {
  return unitsToString(mendToUnits(bytes, start, end, byteUnits));
}

export function mendLoopBy(toText: typeof unitsToString): MendChunk {
  return toText === unitsToString
    ? mendLoop
    : (bytes, start, end, byteUnits) => toText(mendToUnits(bytes, start, end, byteUnits));
}

/** Decodes any number of bytes. The chunks are joined, since adding them would leave a long rope. */
export function mendInChunks(
  bytes: Uint8Array,
  start: number,
  end: number,
  byteUnits?: ByteUnits,
  mendChunk: MendChunk = mendLoop,
  size = CHUNK_UNITS,
): string {
  if (end - start <= size) return mendChunk(bytes, start, end, byteUnits);
  assertFitsString(bytes, start, end);
  const mayNotFit = end - start > ALWAYS_FITS;
  const chunks: string[] = [];
  while (start < end) {
    const cut = end - start > size ? boundaryNear(bytes, start + size) : end;
    chunks.push(mendChunk(bytes, start, cut, byteUnits));
    start = cut;
  }
  return mayNotFit ? chunks.reduce(append) : chunks.join("");
}
