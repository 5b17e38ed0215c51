import { createCodec } from "../assembly/public-methods.ts";
import { hasBuiltIn } from "../host/host.ts";
import type { DecodeRoute, EncodeRoute } from "../host/route.ts";
import { currentTuning } from "../host/tuning.ts";
import { type CodecOptions, resolvePolicy } from "../rules/policy.ts";
import { bufferDecoder, bufferEncoder } from "./buffer-codec.ts";
import { pureJsDecoder, pureJsEncoder } from "./pure-js-codec.ts";
import { encodingApiDecoder, encodingApiEncoder } from "./text-decoder-codec.ts";
import type { Codec } from "./types.ts";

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
    pureJsEncoder(tuning)
  );
}

/**
 * The fastest codec that works on this engine, chosen for each direction on its own. `invalid` is
 * `"throw"` by default. It passes over polyfills and broken host APIs, so no host makes it fail.
 */
export function recommendedCodec(options?: CodecOptions): Codec {
  return createCodec(recommendedDecoder(), recommendedEncoder(), resolvePolicy(options, "throw"));
}
