// A route is a faster way than our short loops to convert valid text. It gives up on anything else.

/** A string as `"replace"` reads it. Each U+FFFD is a mark: of bad bytes, or of a real U+FFFD. */
export interface Marked {
  text: string;
  /** Where its bytes start. */
  start: number;
  /** That of the codec which made it, for its fallback. */
  host?: MarkingHost;
}

/** What helps to find the bytes of a mark. */
export interface MarkingHost {
  /** Gives the text of `"replace"`, or gives up. */
  lenient: Decode;
  measure: Measure | undefined;
}

/** What is kept from one string of an input to the next, and from one step to the next. */
export interface Memory {
  /** The input's, since Hermes makes a call of each: 1.1x there on wide records. */
  buffer?: ArrayBufferLike;
  byteOffset?: number;
  /** Left by a step that gave up on a string, so that the next needn't decode it again. */
  marked?: Marked;
  /** Set where someone is to learn of each bad string, so that no step may pass one in silence. */
  textWatch?: unknown;
}

/** The UTF-8 length of a text, where the host finds it sooner than a loop. */
export type Measure = (text: string) => number;

/** Returns undefined unless the bytes are valid, or it is a lenient one. It throws only for text that no string can hold. */
export type Decode = (bytes: Uint8Array, start: number, end: number, memory: Memory) => string | undefined;

/**
 * Writes at `at`, where `room` bytes are enough for the text, and returns the end. Given a lone
 * surrogate, it writes U+FFFD, returns a negative number or throws.
 */
export type Encode = (text: string, length: number, target: Uint8Array, at: number, room: number) => number;

interface Route<Convert> {
  /** The codec that it belongs to. */
  name: string;
  /** The shortest input that it takes: bytes for decoding, UTF-16 units for encoding. */
  from: number;
  convert: Convert;
  /** Set where it uses no host API. It then gives up on bad text only, and never on U+FFFD or on shared memory. */
  isPureJs?: boolean;
}

/** Whether the host says that the bytes are valid. False also where it can't say. */
export type Validate = (bytes: Uint8Array, start: number, end: number) => boolean;

export interface DecodeRoute extends Route<Decode> {
  /** Set where `convert` asks this of text that holds a mark. */
  isValid?: Validate;
}

export interface EncodeRoute extends Route<Encode> {
  measure?: Measure;
}

/** A guess from three bytes. It only picks the faster way, so a wrong one costs nothing but time. */
export function looksAscii(bytes: Uint8Array, start: number, end: number): boolean {
  const quarter = (end - start) >> 2;
  return (bytes[start + quarter] | bytes[start + 2 * quarter] | bytes[start + 3 * quarter]) < 0x80;
}

/** Whether a host's text can be that of so many bytes. Chromium, for one, gives "" for text that it can't hold. */
export function fitsBytes(text: string, bytes: number): boolean {
  const { length } = text;
  return length <= bytes && 3 * length >= bytes;
}
