// From any object that a user gives as a codec, to what our reader and writer use.

import { callCustomCodec } from "./current-string.ts";
import type { Decoder, Encoder, Recover } from "./decoder-and-encoder.ts";
import { type Offers, offeredBy } from "./offer.ts";

/** Looks again whenever the method has been replaced, as by a test's spy. Undefined if the codec lacks it. */
function sourceOf<Key extends "decode" | "encode">(
  codec: object,
  key: Key,
  general: Offers[Key],
): (() => Offers[Key]) | undefined {
  const methods = codec as Record<typeof key, unknown>;
  if (typeof methods[key] !== "function") return undefined;
  let seen: unknown;
  let conversion = general;
  return () => {
    const method = methods[key];
    if (method !== seen) conversion = offeredBy(method, key) || general;
    seen = method;
    return conversion;
  };
}

/** Gives the codec a view of the one string. */
function readThrough(codec: { decode(bytes: Uint8Array): string }): Recover {
  const decode = (view: Uint8Array): string => codec.decode(view);
  return (bytes, start, end, locator) => callCustomCodec(decode, bytes.subarray(start, end), start, locator);
}

export function decoderSource(codec: object): (() => Decoder) | undefined {
  const recover = readThrough(codec as { decode(bytes: Uint8Array): string });
  const noFastPath = (): undefined => undefined;
  return sourceOf(codec, "decode", { short: noFastPath, encoding: "custom", from: 0, convert: noFastPath, recover });
}

export function encoderSource(codec: object): (() => Encoder) | undefined {
  const encode = (text: string): Uint8Array => (codec as { encode(text: string): Uint8Array }).encode(text);
  return sourceOf(codec, "encode", {
    encoding: "custom",
    from: 0,
    encode: (text, locator) => callCustomCodec(encode, text, 0, locator),
  });
}

/** `role` says what the codec was given for, where that isn't plain. */
export function assertCodec(codec: object, role = ""): void {
  const { decode, encode } = Object(codec);
  if (typeof decode !== "function" && typeof encode !== "function") {
    throw new TypeError(`Expected a codec with decode() or encode()${role}, such as the result of recommendedCodec()`);
  }
}
