/**
 * What a codec does with bad bytes when it reads, and with a lone surrogate when it writes.
 *
 * - `"throw"`: a `Utf8Error`, both ways.
 * - `"replace"`: U+FFFD, once for each maximal bad subpart or lone surrogate.
 * - `"preserve"`: bad byte NN reads as U+DCNN, and U+DC80 to U+DCFF write as that byte again.
 *   Writing any other lone surrogate throws.
 * - `"wtf8"`: a surrogate reads from, and writes as, its three-byte form. Other bad bytes throw.
 *
 * The last two can write bytes that other protobuf libraries refuse.
 */
export type InvalidPolicy = "throw" | "replace" | "preserve" | "wtf8";

/**
 * Why text is bad. `"truncated"` is a sequence cut short by the end or by another character.
 * `"surrogate"` is an encoded surrogate when reading, and is the only reason when writing.
 */
export type InvalidReason = "overlong" | "truncated" | "surrogate" | "out-of-range" | "stray-continuation";

/** The first fault in a string. It never holds the text. */
export interface InvalidText {
  readonly direction: "read" | "write";
  readonly reason: InvalidReason;
  /** Reading: of the first bad byte in the bytes that the caller passed. Writing: the UTF-16 index. */
  readonly offset: number;
  /** Set under our reader and writer. In a map, it is 1 for a key and 2 for a value. */
  readonly fieldNumber: number | undefined;
}

/** What every codec factory takes. An unknown policy is a TypeError. */
export interface CodecOptions {
  invalid?: InvalidPolicy;
  /** Called once for each bad string that the policy lets through. If it throws, so does the call. */
  onInvalid?: (fault: InvalidText) => void;
}

/** Turns strings into UTF-8 and back. It keeps no state between calls, and U+FEFF is ordinary text. */
export interface Codec {
  /** The factory's name, or `decoder+encoder` where `recommendedCodec` mixes two. */
  readonly name: string;
  /** Reads only the bytes in the view. Text too long for the engine is a RangeError. */
  decode(bytes?: Uint8Array): string;
  /** Returns a new array of exactly the encoded size. */
  encode(text?: string): Uint8Array;
}

/**
 * Any object with `decode`, `encode` or both, such as a TextDecoder. Every string goes through it.
 * A direction that it lacks is UTF-8 with stock's policy: throw on read, replace on write.
 */
export type CustomCodec = { decode(bytes: Uint8Array): string } | { encode(text: string): Uint8Array };
