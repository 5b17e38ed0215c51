// A codec as our reader and writer use it: by offsets, and with a place for each fault.
// The loops come with it, so that those packages' hot code uses no import.
import type { decodeShort } from "../fast/decode-short.ts";
import type { encodeLoop } from "../fast/encode-loop.ts";
import type { Decode, DecodeRoute, EncodeRoute, Memory } from "../host/route.ts";
import type { Locator } from "../rules/fault.ts";
import type { Policy } from "../rules/policy.ts";

/** Reads any bytes, or throws. */
export type Recover = (
  bytes: Uint8Array,
  start: number,
  end: number,
  locator: Locator | undefined,
  memory: Memory,
) => string;

interface Decoding {
  /** Fewer bytes than this go to `short`, and the rest to `convert`. */
  from: number;
  short: typeof decodeShort;
  convert: Decode;
  /** Reads whatever those two gave up on. */
  recover: Recover;
}

/** Valid text is the same under every one of these. */
export interface Utf8Decoder extends Decoding {
  encoding: "utf8";
  route: DecodeRoute;
  policy: Policy;
  /** The offset of the first bad sequence, or -1. Set where there is a faster way than `firstFaultIn`. */
  findFault: ((bytes: Uint8Array, start: number, end: number, memory: Memory) => number) | undefined;
}

/** Ours too, so no caller can see it at work. ASCII is the same as in UTF-8, and no byte is bad. */
export interface LegacyDecoder extends Decoding {
  encoding: "legacy";
  route: { name: string };
  /** Whether, as a fallback, it has no use for the host's lenient text. */
  ignoresMarks: boolean;
}

/** A user's, which must get every string, once. */
export interface CustomDecoder extends Decoding {
  encoding: "custom";
}

export type Decoder = Utf8Decoder | LegacyDecoder | CustomDecoder;

export interface Utf8Encoder {
  encoding: "utf8";
  /** Valid text of fewer units than this may be written by `loop`, without asking. */
  from: number;
  loop: typeof encodeLoop;
  route: EncodeRoute;
  policy: Policy;
  /** How many bytes `write` should need. For very long text this rests on the host's word. */
  roomFor(text: string, length: number): number;
  /** Writes any text at `at`, and returns the end. Returns -1, having told no one, if `room` is too little. */
  write(text: string, length: number, target: Uint8Array, at: number, room: number, locator?: Locator): number;
}

/** The other two can't write in place, and may write any number of bytes. */
export type CopyingEncoder = { from: 0; encode(text: string, locator?: Locator): Uint8Array } & (
  | { encoding: "legacy"; route: { name: string } }
  | { encoding: "custom" }
);

export type Encoder = Utf8Encoder | CopyingEncoder;

/**
 * Stands between a reader or a writer and its codec, for each string that may be bad. No property may be named `watch` or
 * `unwatch`: an old polyfill puts both on `Object.prototype`, read-only.
 */
export interface Watch {
  /** Whether it also takes each such string to its field's codec. */
  findsCodecs?: boolean;
  /** In place of the decoder's own `recover`. */
  recover(decoder: Decoder, ...rest: Parameters<Recover>): string;
  /** What to write by in place of the encoder. Its `write` needs a locator. */
  encoderFor(encoder: Encoder): Encoder;
}

/** Reads all of `bytes`. The reader takes the same steps itself, which saves it a call. */
export function decodeText(decoder: Decoder, bytes: Uint8Array, locator?: Locator, textWatch?: Watch): string {
  const end = bytes.length;
  const memory = { textWatch };
  const text = end < decoder.from ? decoder.short(bytes, 0, end) : decoder.convert(bytes, 0, end, memory);
  if (text !== undefined) return text;
  if (textWatch) return textWatch.recover(decoder, bytes, 0, end, locator, memory);
  return decoder.recover(bytes, 0, end, locator, memory);
}
