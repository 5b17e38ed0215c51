// A fast path for the policies that write a lone surrogate: the host gets the text between them.
// On 10 KB with one, it gains 4.8x on current Hermes, 2x on Node 20 and 1.1x on Node 24, and loses a quarter on Chromium.
import { MAX_BYTES_PER_UNIT } from "../fast/encode-loop.ts";
import type { EncodeRoute } from "../host/route.ts";
import { isWellFormed, nextLoneSurrogate } from "../host/well-formed.ts";
import { encodeByPolicy } from "../rules/encode-by-policy.ts";
import { faultIn } from "../rules/fault.ts";
import type { Policy } from "../rules/policy.ts";
import { isEscapedByte } from "../text/escaped-byte.ts";
import type { Utf8Encoder } from "./decoder-and-encoder.ts";
import { assembleEncoder } from "./route-and-policy.ts";

/** Where lone surrogates come closer than this on average, the loop is faster than finding and calling. */
const MIN_UNITS_PER_PIECE = 64;

/** On shorter text, searching costs more than the host saves. */
const PIECEWISE_FROM = 512;

/** Where the lone surrogates are. Undefined if they are too many, or the policy refuses one. */
function loneSurrogatesIn(text: string, isPreserving: boolean): number[] | undefined {
  const found: number[] = [];
  const next = (from: number): number => nextLoneSurrogate(text, from, true);
  for (let index = next(0); index < text.length; index = next(index + 1)) {
    if (found.length > 1 + index / MIN_UNITS_PER_PIECE) return undefined;
    if (isPreserving && !isEscapedByte(text.charCodeAt(index))) return undefined;
    found.push(index);
  }
  return found;
}

/** For `"preserve"` and `"wtf8"`. */
export function piecewiseEncoder(route: EncodeRoute, policy: Policy): Utf8Encoder {
  const { write: writeValid } = assembleEncoder(route, { invalid: "replace" });
  const { invalid, onInvalid } = policy;
  const unheard = { invalid };
  // Its pattern gains 1.5x to 3x on a JIT, so V8 must compile that now, for both kinds of string: see `patterns.ts`.
  for (const sample of ["a", "a", "a", "a\udc80a\udc80a"]) loneSurrogatesIn(sample, false);
  return assembleEncoder(route, policy, isWellFormed, (text, length, target, at, _policy, locator) => {
    const lone = length >= PIECEWISE_FROM && loneSurrogatesIn(text, invalid === "preserve");
    if (!lone || lone.length < 1) return encodeByPolicy(text, length, target, at, policy, locator);
    let from = 0;
    for (const index of [...lone, length]) {
      at = writeValid(text.slice(from, index), index - from, target, at, (index - from) * MAX_BYTES_PER_UNIT);
      if (index < length) at = encodeByPolicy(text[index], 1, target, at, unheard);
      from = index + 1;
    }
    onInvalid?.(faultIn(locator?.locate(), "write", "surrogate", lone[0]));
    return at;
  });
}
