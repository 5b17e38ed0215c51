import type { Codec } from "../converters/codec.ts";
import { createCodec } from "../converters/public-methods.ts";
import { hasBuiltIn } from "../host/host.ts";
import type { Decode, DecodeRoute, EncodeRoute } from "../host/route.ts";
import { currentTuning } from "../host/tuning.ts";
import { unitsToStringByHost } from "../host/units-by-host.ts";
import { type CodecOptions, resolvePolicy } from "../rules/policy.ts";
import { bufferDecoder, bufferEncoder, lenientByBuffer } from "./buffer-codec.ts";
import { lenientByPureJs, pureJsDecoder, pureJsEncoder } from "./pure-js-codec.ts";
import { encodingApiDecoder, encodingApiEncoder, lenientByEncodingApi } from "./text-decoder-codec.ts";

export function recommendedDecoder(): DecodeRoute {
  const tuning = currentTuning();
  return (
    (tuning.decodeByBuffer && bufferDecoder(tuning)) ||
    (hasBuiltIn("TextDecoder") && encodingApiDecoder(tuning)) ||
    pureJsDecoder(tuning)
  );
}

export function recommendedEncoder(): EncodeRoute {
  const tuning = currentTuning();
  return (
    (tuning.encodeByBuffer && bufferEncoder(tuning)) ||
    (hasBuiltIn("TextEncoder") && encodingApiEncoder(tuning)) ||
    pureJsEncoder()
  );
}

function recommendedLenient(decoding: DecodeRoute): Decode | false {
  const tuning = currentTuning();
  if (decoding.isPureJs) return lenientByPureJs(decoding, tuning);
  return (
    (tuning.decodeByBuffer && lenientByBuffer(tuning)) || (hasBuiltIn("TextDecoder") && lenientByEncodingApi(tuning))
  );
}

/**
 * The fastest codec that works on this engine, chosen for each direction on its own. `invalid` is
 * `"throw"` by default. It passes over polyfills and broken host APIs, so no host makes it fail.
 */
export function recommendedCodec(options?: CodecOptions): Codec {
  const decoding = recommendedDecoder();
  const routes = {
    decoding,
    encoding: recommendedEncoder(),
    lenient: () => recommendedLenient(decoding),
    toText: unitsToStringByHost,
  };
  return createCodec(routes, resolvePolicy(options, "throw"));
}
