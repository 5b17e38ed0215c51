// Hot: makes a short ASCII string with one call, straight from the input, reading each byte once. Most
// strings are such, and a loop that copies them to an array first takes about twice as long.
import { decodeLoop } from "./decode-loop.ts";

/** Decodes at most CHUNK_UNITS bytes. Returns undefined for bad ones. */
export function decodeShort(bytes: Uint8Array, at: number, end: number): string | undefined {
  const length = end - at;
  if (length === 0) return "";
  // Looked up here, where a JIT can treat it as a constant even after bundling.
  const { fromCharCode } = String;
  // biome-ignore format: two lines a byte show the pattern
  // biome-ignore lint/suspicious/noConfusingLabels: one way out for all 32 steps
  ascii: {
    const b0 = bytes[at]; if (b0 > 0x7f) break ascii;
    if (length === 1) return fromCharCode(b0);
    const b1 = bytes[at + 1]; if (b1 > 0x7f) break ascii;
    if (length === 2) return fromCharCode(b0, b1);
    const b2 = bytes[at + 2]; if (b2 > 0x7f) break ascii;
    if (length === 3) return fromCharCode(b0, b1, b2);
    const b3 = bytes[at + 3]; if (b3 > 0x7f) break ascii;
    if (length === 4) return fromCharCode(b0, b1, b2, b3);
    const b4 = bytes[at + 4]; if (b4 > 0x7f) break ascii;
    if (length === 5) return fromCharCode(b0, b1, b2, b3, b4);
    const b5 = bytes[at + 5]; if (b5 > 0x7f) break ascii;
    if (length === 6) return fromCharCode(b0, b1, b2, b3, b4, b5);
    const b6 = bytes[at + 6]; if (b6 > 0x7f) break ascii;
    if (length === 7) return fromCharCode(b0, b1, b2, b3, b4, b5, b6);
    const b7 = bytes[at + 7]; if (b7 > 0x7f) break ascii;
    if (length === 8) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7);
    const b8 = bytes[at + 8]; if (b8 > 0x7f) break ascii;
    if (length === 9) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8);
    const b9 = bytes[at + 9]; if (b9 > 0x7f) break ascii;
    if (length === 10) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9);
    const b10 = bytes[at + 10]; if (b10 > 0x7f) break ascii;
    if (length === 11) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10);
    const b11 = bytes[at + 11]; if (b11 > 0x7f) break ascii;
    if (length === 12) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11);
    const b12 = bytes[at + 12]; if (b12 > 0x7f) break ascii;
    if (length === 13) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12);
    const b13 = bytes[at + 13]; if (b13 > 0x7f) break ascii;
    if (length === 14) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13);
    const b14 = bytes[at + 14]; if (b14 > 0x7f) break ascii;
    if (length === 15) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14);
    const b15 = bytes[at + 15]; if (b15 > 0x7f) break ascii;
    if (length === 16) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15);
    const b16 = bytes[at + 16]; if (b16 > 0x7f) break ascii;
    if (length === 17) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16);
    const b17 = bytes[at + 17]; if (b17 > 0x7f) break ascii;
    if (length === 18) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17);
    const b18 = bytes[at + 18]; if (b18 > 0x7f) break ascii;
    if (length === 19) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18);
    const b19 = bytes[at + 19]; if (b19 > 0x7f) break ascii;
    if (length === 20) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18, b19);
    const b20 = bytes[at + 20]; if (b20 > 0x7f) break ascii;
    if (length === 21) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18, b19, b20);
    const b21 = bytes[at + 21]; if (b21 > 0x7f) break ascii;
    if (length === 22) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18, b19, b20, b21);
    const b22 = bytes[at + 22]; if (b22 > 0x7f) break ascii;
    if (length === 23) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18, b19, b20, b21, b22);
    const b23 = bytes[at + 23]; if (b23 > 0x7f) break ascii;
    if (length === 24) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18, b19, b20, b21, b22, b23);
    const b24 = bytes[at + 24]; if (b24 > 0x7f) break ascii;
    if (length === 25) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18, b19, b20, b21, b22, b23, b24);
    const b25 = bytes[at + 25]; if (b25 > 0x7f) break ascii;
    if (length === 26) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18, b19, b20, b21, b22, b23, b24, b25);
    const b26 = bytes[at + 26]; if (b26 > 0x7f) break ascii;
    if (length === 27) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18, b19, b20, b21, b22, b23, b24, b25, b26);
    const b27 = bytes[at + 27]; if (b27 > 0x7f) break ascii;
    if (length === 28) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18, b19, b20, b21, b22, b23, b24, b25, b26, b27);
    const b28 = bytes[at + 28]; if (b28 > 0x7f) break ascii;
    if (length === 29) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18, b19, b20, b21, b22, b23, b24, b25, b26, b27, b28);
    const b29 = bytes[at + 29]; if (b29 > 0x7f) break ascii;
    if (length === 30) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18, b19, b20, b21, b22, b23, b24, b25, b26, b27, b28, b29);
    const b30 = bytes[at + 30]; if (b30 > 0x7f) break ascii;
    if (length === 31) return fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18, b19, b20, b21, b22, b23, b24, b25, b26, b27, b28, b29, b30);
    const b31 = bytes[at + 31]; if (b31 > 0x7f) break ascii;
    const head = fromCharCode(b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18, b19, b20, b21, b22, b23, b24, b25, b26, b27, b28, b29, b30, b31);
    if (length === 32) return head;
    const tail = decodeShort(bytes, at + 32, end);
    return tail && head + tail;
  }
  return decodeLoop(bytes, at, end);
}
