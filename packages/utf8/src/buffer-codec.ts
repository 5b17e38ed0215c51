// Buffer's `utf8Slice`, `ucs2Slice` and `utf8Write` work on any Uint8Array, with no view made. They
// are undocumented and have broken before, so they are probed first and get every argument.
import { viewOf } from "./bytes.ts";
import { createCodec, unavailable } from "./codec.ts";
import { decodeToUnits } from "./fast/decode-loop.ts";
import { units } from "./fast/units.ts";
import { forgetMatch } from "./forget-match.ts";
import { bufferModule, host } from "./host/host.ts";
import { currentTuning, type Tuning } from "./host/tuning.ts";
import { MAX_BYTES_PER_UNIT } from "./in-place.ts";
import { resolvePolicy } from "./policy.ts";
import { provenDecoder, provenEncoder } from "./probe.ts";
import { type Decode, type Encode, looksAscii, type Route, unlessReplaced } from "./route.ts";
import type { Codec, CodecOptions } from "./types.ts";

const name = "bufferCodec";

/** Below this, our loop and `ucs2Slice` beat `utf8Slice` and the search for U+FFFD. */
const MIN_SLICE = 24;

/** `transcode` makes a temporary copy, which this keeps to about 1 MB. */
const MAX_BULK = 2 ** 19;

/** V8 answers this at once for a string that it stores as Latin-1, which Buffer encodes fast. */
const BEYOND_LATIN1 = /[\u0100-\uffff]/;

export function bufferDecoder({ decodeFrom, decodeWideFrom, bulkDecodeFrom }: Tuning): Route<Decode> | false {
  const { Buffer } = host();
  if (!Buffer) return false;
  const { utf8Slice, ucs2Slice } = Buffer.prototype;
  const bulk = bufferModule();
  const unitBytes = new Uint8Array(units.buffer);
  const convert: Decode = (bytes, start, end) => {
    const length = end - start;
    if (length < MIN_SLICE || (length < decodeWideFrom && !looksAscii(bytes, start, end))) {
      const count = decodeToUnits(bytes, start, end);
      return count < 0 ? undefined : ucs2Slice.call(unitBytes, 0, count * 2);
    }
    if (bulk && length >= bulkDecodeFrom && length <= MAX_BULK) {
      const view = viewOf(bytes, start, end);
      if (!bulk.isAscii(view)) return unlessReplaced(bulk.transcode(view, "utf8", "utf16le").toString("utf16le"));
    }
    return unlessReplaced(utf8Slice.call(bytes, start, end));
  };
  return provenDecoder({ name, from: decodeFrom, convert });
}

export function bufferEncoder({ encodeFrom, bulkEncodeFrom }: Tuning): Route<Encode> | false {
  const { Buffer } = host();
  if (!Buffer) return false;
  const { utf8Write } = Buffer.prototype;
  const bulk = bufferModule();
  const convert: Encode = (text, length, target, at) => {
    if (bulk && length >= bulkEncodeFrom && length <= MAX_BULK && forgetMatch(BEYOND_LATIN1.test(text))) {
      const encoded = bulk.transcode(Buffer.from(text, "utf16le"), "utf16le", "utf8");
      target.set(encoded, at);
      return at + encoded.length;
    }
    return at + utf8Write.call(target, text, at, length * MAX_BYTES_PER_UNIT);
  };
  return provenEncoder({ name, from: encodeFrom, convert });
}

/**
 * A codec built on Node's Buffer, which Bun, Deno and workerd have too. `invalid` is `"throw"` by
 * default. It throws when created if the global Buffer is missing, broken or the npm `buffer` package.
 */
export function bufferCodec(options?: CodecOptions): Codec {
  const tuning = currentTuning();
  const decoder = bufferDecoder(tuning);
  const encoder = bufferEncoder(tuning);
  if (!decoder || !encoder) throw unavailable(name, "Node's Buffer");
  return createCodec(decoder, encoder, resolvePolicy(options, "throw"));
}
