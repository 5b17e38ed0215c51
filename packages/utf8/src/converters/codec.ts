/**
 * A Uint8Array that fits wherever one is asked for, and that any Uint8Array fits. From TypeScript 5.7
 * the two differ by their kind of buffer, which earlier versions have no syntax for.
 */
export interface EncodedBytes extends Uint8Array {
  // biome-ignore lint/suspicious/noExplicitAny: only `any` is both an ArrayBuffer and an ArrayBufferLike
  readonly buffer: any;
  subarray(begin?: number, end?: number): EncodedBytes;
}

/** Turns strings into bytes and back. It keeps no state between calls, and U+FEFF is ordinary text. */
export interface Codec {
  /** The factory's name, or `decoder+encoder` where `recommendedCodec` mixes two. */
  readonly name: string;
  /** Reads only the bytes in the view. Text too long for the engine is a RangeError. */
  decode(bytes?: Uint8Array): string;
  /** Returns a new array of exactly the encoded size. */
  encode(text?: string): EncodedBytes;
}

/**
 * Any object with `decode`, `encode` or both, such as a TextDecoder. Every string goes through it.
 * A direction that it lacks is UTF-8 with stock's policy: throw on read, replace on write.
 */
export type CustomCodec = { decode(bytes: Uint8Array): string } | { encode(text: string): Uint8Array };
