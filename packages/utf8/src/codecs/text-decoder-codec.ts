import type { Codec } from "../converters/codec.ts";
import { createCodec, unavailable } from "../converters/public-methods.ts";
import { decodeLoop } from "../fast/decode-loop.ts";
import { MAX_BYTES_PER_UNIT } from "../fast/encode-loop.ts";
import { bufferModule, type HostDecoder, type HostEncoder, host } from "../host/host.ts";
import { provenLenient } from "../host/lenient-probe.ts";
import { provenDecoder, provenEncoder } from "../host/probe.ts";
import { type Decode, type DecodeRoute, type EncodeRoute, fitsBytes, looksAscii, type Measure } from "../host/route.ts";
import { currentTuning, type Tuning } from "../host/tuning.ts";
import { provenValidator } from "../host/validator.ts";
import { type CodecOptions, resolvePolicy } from "../rules/policy.ts";
import { withoutCutHalves } from "../text/pairs.ts";
import { ALWAYS_FITS, assertFitsString } from "../text/string-limit.ts";
import { MARK } from "../text/text-of.ts";

const name = "textDecoderCodec";

/** In Safari 16 to 18.4 a decoder fails once it has read 2 GiB in all (WebKit bug 280593). */
const BYTES_PER_DECODER = 2 ** 30;

/** With no `Buffer.byteLength`, text is measured by writing it, this many bytes at a time. */
const MEASURING_BYTES = 2 ** 16;
let measuringBuffer: Uint8Array | undefined;

/** With `keepsMarks` it is the lenient twin. */
function decodingRoute({ decodeFrom, decodeWideFrom }: Tuning, fatal: boolean, keepsMarks = fatal): DecodeRoute {
  const { TextDecoder } = host();
  // Taken once, so that what is probed is what runs.
  const create = (): HostDecoder => new TextDecoder("utf-8", { fatal, ignoreBOM: true });
  const method = create().decode;
  let decode: HostDecoder["decode"];
  let allowance = -1;
  const isValid = keepsMarks ? undefined : provenValidator(bufferModule());
  const convert: Decode = (bytes, start, end, memory) => {
    const length = end - start;
    if (length < decodeWideFrom && !looksAscii(bytes, start, end)) return decodeLoop(bytes, start, end);
    if (length > ALWAYS_FITS) assertFitsString(bytes, start, end);
    try {
      allowance -= length;
      if (allowance < 0) {
        decode = method.bind(create());
        allowance = BYTES_PER_DECODER - length;
      }
      if (!memory.buffer) {
        memory.buffer = bytes.buffer;
        memory.byteOffset = bytes.byteOffset;
      }
      const text = decode(new Uint8Array(memory.buffer, (memory.byteOffset as number) + start, length));
      if (!fitsBytes(text, length)) return undefined;
      return keepsMarks || !text.includes(MARK) || isValid?.(bytes, start, end) ? text : undefined;
    } catch {
      return undefined;
    }
  };
  return { name, from: decodeFrom, convert, isValid };
}

/** A decoder that ignores or refuses `fatal` still serves: its text is searched for U+FFFD instead. */
export function encodingApiDecoder(tuning: Tuning): DecodeRoute | false {
  const proven = (fatal: boolean): DecodeRoute | false => provenDecoder(() => decodingRoute(tuning, fatal));
  return (!tuning.isFatalSlow && proven(true)) || proven(false);
}

export function lenientByEncodingApi(tuning: Tuning): Decode | false {
  // Unlike valid text, wide text with a fault is read no sooner by the loop on any browser.
  return provenLenient(() => decodingRoute({ ...tuning, decodeWideFrom: 0 }, false, true).convert);
}

/** On Deno it takes a tenth of the time of a write, but five times that for text with a lone surrogate. */
function measureByBuffer(): Measure | undefined {
  const byteLength = bufferModule()?.Buffer?.byteLength;
  if (!byteLength) return undefined;
  return (text) => {
    const whole = withoutCutHalves(text);
    return byteLength(whole) + MAX_BYTES_PER_UNIT * (text.length - whole.length);
  };
}

function measureByWriting(encodeInto: HostEncoder["encodeInto"]): Measure {
  return (text) => {
    measuringBuffer ||= new Uint8Array(MEASURING_BYTES);
    let bytes = 0;
    for (let index = 0; index < text.length; ) {
      // One unit more than can fit, so that the slice never ends in half a pair that is then written.
      const { read, written } = encodeInto(text.slice(index, index + MEASURING_BYTES + 1), measuringBuffer);
      // No caller believes a length of 0.
      if (!(read > 0)) return 0;
      index += read;
      bytes += written;
    }
    return bytes;
  };
}

export function encodingApiEncoder({ encodeFrom }: Tuning): EncodeRoute | false {
  return provenEncoder(() => {
    const encoder = new (host().TextEncoder)();
    const encodeInto = encoder.encodeInto.bind(encoder);
    return {
      name,
      from: encodeFrom,
      convert(text, length, target, at, room) {
        // A target is always an array of our own, which starts its buffer.
        const { read, written } = encodeInto(text, new Uint8Array(target.buffer, at, room));
        return read === length ? at + written : -1;
      },
      measure: measureByBuffer() || measureByWriting(encodeInto),
    };
  });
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
  const routes = { decoding: decoder, encoding: encoder, lenient: () => lenientByEncodingApi(tuning) };
  return createCodec(routes, resolvePolicy(options, "throw"));
}
