// Joins a route to a policy. The route is tried first, then the loop, then the policy, so the
// result never depends on the route.
import { decodeInChunks, decodeLoop } from "../fast/decode-loop.ts";
import { decodeShort } from "../fast/decode-short.ts";
import { encodeLoop, MAX_BYTES_PER_UNIT } from "../fast/encode-loop.ts";
import type { DecodeRoute, EncodeRoute } from "../host/route.ts";
import { decodeByPolicy } from "../rules/decode-by-policy.ts";
import { encodeByPolicy } from "../rules/encode-by-policy.ts";
import type { Policy } from "../rules/policy.ts";
import { countBytes } from "../text/encoded-length.ts";
import { forgetMatch } from "../text/forget-match.ts";
import { isWellFormed } from "../text/well-formed.ts";
import type { Decoder, Utf8Encoder } from "./in-place.ts";

/** Longer text is measured before it is written, since three bytes a unit could exhaust a phone's heap. */
const MAX_UNMEASURED_UNITS = 2 ** 18;

const BEYOND_ASCII = /[\x80-\uffff]/;

export function assembleDecoder(
  { from, convert, isExact }: DecodeRoute,
  policy: Policy,
  readBad = decodeByPolicy,
): Decoder {
  return {
    from,
    short: decodeShort,
    convert,
    recover: (bytes, start, end, locator) =>
      (isExact || end - start < from ? undefined : decodeInChunks(decodeLoop, bytes, start, end)) ??
      readBad(bytes, start, end, policy, locator),
  };
}

export function assembleEncoder({ from, convert, measure }: EncodeRoute, policy: Policy): Utf8Encoder {
  // Hosts replace lone surrogates without a word, which suits one setting only.
  const mayReplaceSilently = policy.invalid === "replace" && !policy.onInvalid;
  return {
    from,
    loop: encodeLoop,
    roomFor(text, length) {
      if (length <= MAX_UNMEASURED_UNITS) return length * MAX_BYTES_PER_UNIT;
      const hasEscapes = policy.invalid === "preserve" && !isWellFormed(text);
      if (measure && !hasEscapes) return measure(text);
      return forgetMatch(BEYOND_ASCII.test(text)) ? countBytes(text, hasEscapes) : length;
    },
    write(text, length, target, at, room, locator) {
      let end = -1;
      try {
        end =
          length >= from && (mayReplaceSilently || isWellFormed(text))
            ? convert(text, length, target, at, room)
            : encodeLoop(text, 0, length, target, at);
      } catch {
        // The policy's path takes any text.
      }
      return end >= 0 ? end : encodeByPolicy(text, target, at, policy, locator);
    },
  };
}
