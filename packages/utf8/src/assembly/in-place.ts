// A codec as our reader and writer use it: by offsets, and with a place for each fault. The loops
// come with it, because under Metro each use of an import from another package costs 100 ns.
import type { decodeShort } from "../fast/decode-short.ts";
import type { encodeLoop } from "../fast/encode-loop.ts";
import type { Decode, DecodeRoute, EncodeRoute } from "../host/route.ts";
import type { Locator } from "../rules/fault.ts";
import type { Policy } from "../rules/policy.ts";

export type Recover = (bytes: Uint8Array, start: number, end: number, locator?: Locator) => string;

export interface Decoder {
  /** Fewer bytes than this go to `short`, and the rest to `convert`. */
  from: number;
  short: typeof decodeShort;
  convert: Decode;
  /** Reads whatever those two gave up on. */
  recover: Recover;
  /** Set for each codec of ours. */
  route?: DecodeRoute;
  /** Set for those that read UTF-8. */
  policy?: Policy;
}

export interface Utf8Encoder {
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

/** For a codec that can't write in place, and may write any number of bytes. */
export interface CopyingEncoder {
  from: 0;
  write?: undefined;
  /** Set for a codec of ours, which no caller can see at work. */
  route?: { name: string };
  encode(text: string, locator?: Locator): Uint8Array;
}

export type Encoder = Utf8Encoder | CopyingEncoder;

/** Reads all of `bytes`. The reader takes the same steps itself, which saves it a call. */
export function decodeText(decoder: Decoder, bytes: Uint8Array, locator?: Locator): string {
  const end = bytes.length;
  const text = end < decoder.from ? decoder.short(bytes, 0, end) : decoder.convert(bytes, 0, end, {});
  return text ?? decoder.recover(bytes, 0, end, locator);
}
