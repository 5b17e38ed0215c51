import { viewOf } from "./bytes.ts";
import { createCodec, unavailable } from "./codec.ts";
import { decodeLoop } from "./fast/decode-loop.ts";
import { type HostDecoder, type HostEncoder, host } from "./host/host.ts";
import { currentTuning, type Tuning } from "./host/tuning.ts";
import { MAX_BYTES_PER_UNIT } from "./in-place.ts";
import { resolvePolicy } from "./policy.ts";
import { provenDecoder, provenEncoder } from "./probe.ts";
import { type Decode, type Encode, looksAscii, type Route, unlessReplaced } from "./route.ts";
import type { Codec, CodecOptions } from "./types.ts";

const name = "textDecoderCodec";

/** In Safari 16 to 18.4 a decoder fails once it has read 2 GiB in all (WebKit bug 280593). */
const BYTES_PER_DECODER = 2 ** 30;

export function encodingApiDecoder({ decodeFrom, decodeWideFrom }: Tuning): Route<Decode> | false {
  const { TextDecoder } = host();
  if (!TextDecoder) return false;
  let decoder: HostDecoder;
  let allowance = -1;
  const convert: Decode = (bytes, start, end) => {
    if (end - start < decodeWideFrom && !looksAscii(bytes, start, end)) return decodeLoop(bytes, start, end);
    allowance -= end - start;
    if (allowance < 0) {
      decoder = new TextDecoder("utf-8", { ignoreBOM: true });
      allowance = BYTES_PER_DECODER - (end - start);
    }
    return unlessReplaced(decoder.decode(viewOf(bytes, start, end)));
  };
  return provenDecoder({ name, from: decodeFrom, convert });
}

export function encodingApiEncoder({ encodeFrom }: Tuning): Route<Encode> | false {
  const { TextEncoder } = host();
  if (!TextEncoder) return false;
  let encoder: HostEncoder | undefined;
  const convert: Encode = (text, length, target, at) => {
    encoder ??= new TextEncoder();
    const { read, written } = encoder.encodeInto(text, viewOf(target, at, at + length * MAX_BYTES_PER_UNIT));
    return read === length ? at + written : -1;
  };
  return provenEncoder({ name, from: encodeFrom, convert });
}

/**
 * A codec built on TextDecoder and TextEncoder. `invalid` is `"throw"` by default. It throws when
 * created if either is missing or gives wrong answers; a correct polyfill is accepted.
 */
export function textDecoderCodec(options?: CodecOptions): Codec {
  const tuning = currentTuning();
  const decoder = encodingApiDecoder(tuning);
  if (!decoder) throw unavailable(name, "TextDecoder");
  const encoder = encodingApiEncoder(tuning);
  if (!encoder) throw unavailable(name, "TextEncoder.encodeInto");
  return createCodec(decoder, encoder, resolvePolicy(options, "throw"));
}
