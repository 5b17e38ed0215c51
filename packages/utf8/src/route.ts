// A route is a faster way than our loops to convert long, valid text. It gives up on anything else.

/** Returns undefined, or throws, unless the bytes are valid. */
export type Decode = (bytes: Uint8Array, start: number, end: number) => string | undefined;

/**
 * Writes at `at`, where there is room for three bytes a unit, and returns the end. Given a lone
 * surrogate, it writes U+FFFD, returns -1 or throws.
 */
export type Encode = (text: string, length: number, target: Uint8Array, at: number) => number;

export interface Route<Convert> {
  /** The codec that it belongs to. */
  name: string;
  /** The shortest input that it takes: bytes for decoding, UTF-16 units for encoding. */
  from: number;
  convert: Convert;
}

export function attemptDecode(decode: Decode, bytes: Uint8Array, start: number, end: number): string | undefined {
  try {
    return decode(bytes, start, end);
  } catch {
    return undefined;
  }
}

export function attemptEncode(encode: Encode, text: string, length: number, target: Uint8Array, at: number): number {
  try {
    return encode(text, length, target, at);
  } catch {
    return -1;
  }
}

/**
 * Accepts what a lenient host decoder gave unless it shows U+FFFD, which is cheaper than its strict
 * mode. Chromium gives "" for text that it can't hold.
 */
export function unlessReplaced(text: string): string | undefined {
  return text === "" || text.includes("\ufffd") ? undefined : text;
}

/** A guess from three bytes. It only picks the faster way, so a wrong one costs nothing but time. */
export function looksAscii(bytes: Uint8Array, start: number, end: number): boolean {
  const quarter = (end - start) >> 2;
  return (bytes[start + quarter] | bytes[start + 2 * quarter] | bytes[start + 3 * quarter]) < 0x80;
}
