import { bufferDecoder, bufferEncoder } from "./buffer-codec.ts";
import { createCodec } from "./codec.ts";
import { hasBuiltIn } from "./host/host.ts";
import { currentTuning } from "./host/tuning.ts";
import { resolvePolicy } from "./policy.ts";
import { pureJsDecoder, pureJsEncoder } from "./pure-js-codec.ts";
import { encodingApiDecoder, encodingApiEncoder } from "./text-decoder-codec.ts";
import type { Codec, CodecOptions } from "./types.ts";

/**
 * The fastest codec that works on this engine, chosen for each direction on its own. `invalid` is
 * `"throw"` by default. It passes over polyfills and broken host APIs, so no host makes it fail.
 */
export function recommendedCodec(options?: CodecOptions): Codec {
  const tuning = currentTuning();
  const decoder =
    (tuning.preferBuffer && bufferDecoder(tuning)) ||
    (hasBuiltIn("TextDecoder") && encodingApiDecoder(tuning)) ||
    pureJsDecoder(tuning);
  const encoder =
    (tuning.preferBuffer && bufferEncoder(tuning)) ||
    (hasBuiltIn("TextEncoder") && encodingApiEncoder(tuning)) ||
    pureJsEncoder();
  return createCodec(decoder, encoder, resolvePolicy(options, "throw"));
}
