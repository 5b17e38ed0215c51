// Buffer's `utf8Slice`, `ucs2Slice` and `utf8Write` work on any Uint8Array, with no view made. They
// are undocumented and have broken before, so they are probed first and get every argument.

import type { Codec } from "../converters/codec.ts";
import { createCodec, unavailable } from "../converters/public-methods.ts";
import { decodeToUnits } from "../fast/decode-loop.ts";
import { mendToUnits } from "../fast/mend-loop.ts";
import { units } from "../fast/units.ts";
import { bufferModule, host, type RangeMethods } from "../host/host.ts";
import { provenLenient } from "../host/lenient-probe.ts";
import { provenDecoder, provenEncoder } from "../host/probe.ts";
import { type Decode, type DecodeRoute, type Encode, type EncodeRoute, fitsBytes, looksAscii } from "../host/route.ts";
import { currentTuning, NEVER, type Tuning } from "../host/tuning.ts";
import { unitsToStringByHost } from "../host/units-by-host.ts";
import { provenValidator } from "../host/validator.ts";
import { type CodecOptions, resolvePolicy } from "../rules/policy.ts";
import { attempt } from "../text/attempt.ts";
import { viewOf } from "../text/bytes.ts";
import { withoutCutHalves } from "../text/pairs.ts";
import { ALWAYS_FITS, assertFitsString } from "../text/string-limit.ts";
import { MARK } from "../text/text-of.ts";

const name = "bufferCodec";

/** `transcode` makes a temporary copy, which this keeps to about 1 MB. */
const MAX_BULK_BYTES = 2 ** 19;

/** Text that is nearly all ASCII repays `transcode` only from this many bytes on. At 800 it takes twice as long or more. */
const ASCII_BULK_FROM = 2048;

/** A guess from 32 units, which only picks the faster way. Buffer writes ASCII sooner than `transcode` does. */
function looksWide(text: string, length: number): boolean {
  for (let index = 0; index < length; index += (length >> 5) + 1) if (text.charCodeAt(index) > 0x7f) return true;
  return false;
}

/** A guess from 16 bytes, which one or two stray characters don't sway. */
function looksMostlyAscii(bytes: Uint8Array, start: number, end: number): boolean {
  let wide = 0;
  for (let at = start; at < end; at += ((end - start) >> 4) + 1) wide += bytes[at] >> 7;
  return wide < 3;
}

function quickMethods(): RangeMethods {
  return host().Buffer.prototype;
}

/** The same three by Buffer's documented methods, at the price of a view a call. Bun before 1.3 needs them. */
function documentedMethods(): RangeMethods {
  const { Buffer } = host();
  // The npm package has the documented methods alone, and is slower than our loops.
  if (!Buffer.prototype.utf8Slice) throw unavailable(name, "Node's Buffer");
  const wrap = (bytes: Uint8Array, start: number, length: number): ReturnType<typeof Buffer.from> =>
    Buffer.from(bytes.buffer, bytes.byteOffset + start, length);
  return {
    utf8Slice(start, end) {
      return wrap(this, start, end - start).toString("utf8");
    },
    ucs2Slice(start, end) {
      return wrap(this, start, end - start).toString("utf16le");
    },
    utf8Write(text, at, room) {
      return wrap(this, at, room).write(text);
    },
  };
}

/** With a loop that never gives up, and `keepsMarks`, it is the lenient twin. */
function decodingRoute(
  { decodeFrom, decodeWideFrom, bulkFrom = NEVER }: Tuning,
  { utf8Slice, ucs2Slice }: RangeMethods,
  bulk = bufferModule(),
  toUnits = decodeToUnits,
  keepsMarks?: boolean,
): DecodeRoute {
  const unitBytes = new Uint8Array(units.buffer);
  const isValid = keepsMarks ? undefined : provenValidator(bulk);
  const convert: Decode = (bytes, start, end) => {
    const length = end - start;
    if (length > ALWAYS_FITS) assertFitsString(bytes, start, end);
    try {
      if (length < decodeWideFrom && !looksAscii(bytes, start, end)) {
        const count = toUnits(bytes, start, end);
        const text = count < 0 ? undefined : ucs2Slice.call(unitBytes, 0, count * 2);
        return text?.length === count ? text : undefined;
      }
      const suitsBulk = bulk && length >= bulkFrom && length <= MAX_BULK_BYTES;
      const view =
        suitsBulk && (length >= ASCII_BULK_FROM || !looksMostlyAscii(bytes, start, end)) && viewOf(bytes, start, end);
      const text =
        view && !bulk.isAscii(view)
          ? bulk.transcode(view, "utf8", "utf16le").toString("utf16le")
          : utf8Slice.call(bytes, start, end);
      if (!fitsBytes(text, length)) return undefined;
      return keepsMarks || !text.includes(MARK) || isValid?.(bytes, start, end) ? text : undefined;
    } catch {
      return undefined;
    }
  };
  return { name, from: decodeFrom, convert, isValid };
}

export function bufferDecoder(tuning: Tuning, methods = quickMethods): DecodeRoute | false {
  return provenDecoder(() => decodingRoute(tuning, methods()));
}

export function lenientByBuffer(tuning: Tuning, methods = quickMethods): Decode | false {
  return provenLenient(() => {
    const module = bufferModule();
    // `transcode` throws on bad bytes, so they go the way of ASCII.
    const bulk = module && { ...module, isAscii: (view: Uint8Array) => module.isAscii(view) || !module.isUtf8(view) };
    return decodingRoute(tuning, methods(), bulk, mendToUnits, true).convert;
  });
}

export function bufferEncoder({ encodeFrom, bulkFrom = NEVER }: Tuning, methods = quickMethods): EncodeRoute | false {
  return provenEncoder(() => {
    const { Buffer } = host();
    const { from } = Buffer;
    const { utf8Write } = methods();
    const bulk = bufferModule();
    const convert: Encode = (text, length, target, at, room) => {
      const suitsBulk = bulk && length >= bulkFrom && length * 2 <= MAX_BULK_BYTES;
      // It throws for a lone surrogate, which the plain write replaces. On 1,000 units that takes seven times as long.
      if (suitsBulk && looksWide(text, length) && withoutCutHalves(text).length === length) {
        const encoded = attempt(() => bulk.transcode(from.call(Buffer, text, "utf16le"), "utf16le", "utf8"));
        if (encoded) {
          target.set(encoded, at);
          return at + encoded.length;
        }
      }
      return at + utf8Write.call(target, text, at, room);
    };
    return { name, from: encodeFrom, convert, measure: Buffer.byteLength };
  });
}

/**
 * A codec built on Node's Buffer, which Bun, Deno and workerd have too. `invalid` is `"throw"` by
 * default. It throws when created if the global Buffer is missing, broken or the npm `buffer` package.
 */
export function bufferCodec(options?: CodecOptions): Codec {
  const tuning = currentTuning();
  const decoder = bufferDecoder(tuning) || bufferDecoder(tuning, documentedMethods);
  const encoder = bufferEncoder(tuning) || bufferEncoder(tuning, documentedMethods);
  if (!decoder || !encoder) throw unavailable(name, "Node's Buffer");
  const lenient = (): Decode | false => lenientByBuffer(tuning) || lenientByBuffer(tuning, documentedMethods);
  const routes = { decoding: decoder, encoding: encoder, lenient, toText: unitsToStringByHost };
  return createCodec(routes, resolvePolicy(options, "throw"));
}
