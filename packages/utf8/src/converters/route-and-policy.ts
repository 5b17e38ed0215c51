// Joins a route to a policy. The route is tried first, then the loop, then the policy, so the
// result never depends on the route.
import { decodeInChunks, decodeLoop } from "../fast/decode-loop.ts";
import { decodeShort } from "../fast/decode-short.ts";
import { encodeLoop, MAX_BYTES_PER_UNIT } from "../fast/encode-loop.ts";
import { allowsPatterns, matches } from "../host/patterns.ts";
import type { DecodeRoute, EncodeRoute } from "../host/route.ts";
import { encodeByPolicy } from "../rules/encode-by-policy.ts";
import type { Policy } from "../rules/policy.ts";
import { refuseBytes } from "../rules/refuse-bytes.ts";
import { firstFaultIn } from "../rules/sequence.ts";
import { attempt } from "../text/attempt.ts";
import { countBytes } from "../text/encoded-length.ts";
import { isPairAt } from "../text/pairs.ts";
import type { Utf8Decoder, Utf8Encoder } from "./decoder-and-encoder.ts";

/** Longer text is measured before it is written, since three bytes a unit could exhaust a phone's heap. */
const MAX_UNMEASURED_UNITS = 2 ** 18;

/** Added to a host's measure, so that a write which ran out of room can't end where a whole one would. */
const SPARE_BYTES = 4;

const BEYOND_ASCII = /[\x80-\uffff]/;

/** It reads as `"throw"` does. The other policies replace some of its steps. */
export function assembleDecoder(route: DecodeRoute, policy: Policy): Utf8Decoder {
  const { from, convert } = route;
  // No encoder starts with this key. V8 gives literals that start alike one hidden class, and a change
  // to it by the first write would deoptimise the reader for good.
  return {
    short: decodeShort,
    encoding: "utf8",
    from,
    route,
    policy,
    convert,
    findFault: undefined,
    recover: (bytes, start, end, locator) =>
      decodeInChunks(decodeLoop, bytes, start, end) ??
      refuseBytes(bytes, firstFaultIn(bytes, start, end), end, locator),
  };
}

/**
 * `isValid` lets the route have text under a policy that must notice a lone surrogate. It is passed in, so that `binaryOptions`
 * carries none. `writeRest` gets the text that the route doesn't take, where there is room for three bytes a unit.
 */
export function assembleEncoder(
  route: EncodeRoute,
  policy: Policy,
  isValid?: (text: string) => boolean,
  writeRest = encodeByPolicy,
): Utf8Encoder {
  const { from, convert, measure } = route;
  // Hosts replace lone surrogates without a word, which suits one setting only.
  const mayReplaceSilently = policy.invalid === "replace" && !policy.onInvalid;
  const isPreserving = policy.invalid === "preserve";
  return {
    loop: encodeLoop,
    encoding: "utf8",
    from,
    route,
    policy,
    roomFor(text, length) {
      const most = length * MAX_BYTES_PER_UNIT;
      if (length <= MAX_UNMEASURED_UNITS) return most;
      if (!measure || (isPreserving && !isValid?.(text))) {
        // Not counting ASCII gains 1.8x on current Hermes.
        return allowsPatterns() && !matches(BEYOND_ASCII, text) ? length : countBytes(text, isPreserving);
      }
      const room = ((attempt(() => measure(text)) as number) | 0) + SPARE_BYTES;
      return room > length && room < most ? room : most;
    },
    write(text, length, target, at, room, locator) {
      const isHostsMeasure = measure && room < length * MAX_BYTES_PER_UNIT;
      try {
        if (length >= from && (mayReplaceSilently || isValid?.(text))) {
          const end = convert(text, length, target, at, room);
          let last = String.prototype.charCodeAt.call(text, length - 1);
          if ((last & 0xf800) === 0xd800 && !isPairAt(text, length - 2)) last = 0xfffd;
          const fits = isHostsMeasure ? end === at + room - SPARE_BYTES : end <= at + room;
          // A host's count must fit the text: a byte a unit at least, and the last unit's last byte at its end.
          if (fits && end - at >= length && target[end - 1] === (last < 0x80 ? last : 0x80 | (last & 0x3f))) return end;
        }
      } catch {
        // The loops take any text.
      }
      if (isHostsMeasure && countBytes(text, isPreserving) > room) return -1;
      const byLoop = room < length * MAX_BYTES_PER_UNIT ? encodeByPolicy : writeRest;
      return byLoop(text, length, target, at, policy, locator);
    },
  };
}
