// From any object that a user gives as a codec, to what our reader and writer use.

import { lend } from "./current-string.ts";
import type { Decoder, Encoder, Recover } from "./in-place.ts";

/** Shared by the ESM and CommonJS builds. The number changes whenever `Decoder` or `Encoder` does. */
const IN_PLACE: unique symbol = /* @__PURE__ */ Symbol.for("protobuf-ts-codecs/in-place/1");

type Offer<Conversion> = { [IN_PLACE]?(method: unknown): Conversion | false };

/** Hangs `conversion` on a codec's own method. A Proxy or a copy of that method doesn't get it, and so is never bypassed. */
export function offerInPlace<Method extends object>(method: Method, conversion: Decoder | Encoder): Method {
  return Object.assign(method, { [IN_PLACE]: (asking: unknown) => asking === method && conversion });
}

/** Looks again whenever the method has been replaced, as by a test's spy. Undefined if the codec lacks it. */
function sourceOf<Conversion>(
  codec: object,
  key: "decode" | "encode",
  general: Conversion,
): (() => Conversion) | undefined {
  const methods = codec as Record<typeof key, Offer<Conversion> | undefined>;
  if (typeof methods[key] !== "function") return undefined;
  let seen: unknown;
  let conversion = general;
  return () => {
    const method = methods[key];
    if (method !== seen) conversion = method?.[IN_PLACE]?.(method) || general;
    seen = method;
    return conversion;
  };
}

/** Gives the codec a view of the one string. */
export function readThrough(codec: { decode(bytes: Uint8Array): string }): Recover {
  const decode = (view: Uint8Array): string => codec.decode(view);
  return (bytes, start, end, locator) =>
    lend(
      bytes.subarray(start, end),
      {
        locate() {
          const place = locator?.locate();
          return { ...place, origin: (place?.origin ?? 0) + start };
        },
      },
      decode,
    );
}

export function decoderSource(codec: object): (() => Decoder) | undefined {
  const recover = readThrough(codec as { decode(bytes: Uint8Array): string });
  const giveUp = (): undefined => undefined;
  return sourceOf<Decoder>(codec, "decode", { from: 0, short: giveUp, convert: giveUp, recover });
}

export function encoderSource(codec: object): (() => Encoder) | undefined {
  const encode = (text: string): Uint8Array => (codec as { encode(text: string): Uint8Array }).encode(text);
  return sourceOf<Encoder>(codec, "encode", { from: 0, encode: (text, locator) => lend(text, locator, encode) });
}

/** `role` says what the codec was given for, where that isn't plain. */
export function assertCodec(codec: object, role = ""): void {
  const { decode, encode } = Object(codec);
  if (typeof decode !== "function" && typeof encode !== "function") {
    throw new TypeError(`Expected a codec with decode() or encode()${role}, such as the result of recommendedCodec()`);
  }
}
