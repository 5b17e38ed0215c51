// The public face of the four UTF-8 codecs.
import type { DecodeRoute, EncodeRoute } from "../host/route.ts";
import type { decodeByPolicy } from "../rules/decode-by-policy.ts";
import { faultIn } from "../rules/fault.ts";
import type { Policy } from "../rules/policy.ts";
import { findBadSequence, reasonAt } from "../rules/sequence.ts";
import { asText } from "../text/as-text.ts";
import { asBytes, viewOf } from "../text/bytes.ts";
import { locatorOf } from "./current-string.ts";
import { encodeText } from "./encode-text.ts";
import { readThrough } from "./fit-any-codec.ts";
import { decodeText, type Recover } from "./in-place.ts";
import { offer } from "./offer.ts";
import { assembleDecoder, assembleEncoder } from "./route-and-policy.ts";

interface PublicMethods {
  name: string;
  decode(bytes?: Uint8Array): string;
  encode(text?: string): Uint8Array;
}

function byFallback(read: Recover): typeof decodeByPolicy {
  return (bytes, start, end, { onInvalid }, locator) => {
    const text = read(bytes, start, end, locator);
    if (onInvalid) {
      const at = start + findBadSequence(viewOf(bytes, start, end));
      onInvalid(faultIn(locator?.locate(), "read", reasonAt(bytes, at, end), at));
    }
    return text;
  };
}

export function createCodec(decoding: DecodeRoute, encoding: EncodeRoute, policy: Policy): PublicMethods {
  const decoder = assembleDecoder(decoding, policy, policy.fallback && byFallback(readThrough(policy.fallback)));
  const encoder = assembleEncoder(encoding, policy);
  const decode = (input?: Uint8Array): string =>
    input === undefined ? "" : decodeText(decoder, asBytes(input), locatorOf(input));
  const encode = (input?: string): Uint8Array => encodeText(encoder, asText(input), locatorOf(input));
  return {
    name: decoding.name === encoding.name ? decoding.name : `${decoding.name}+${encoding.name}`,
    decode: offer(decode, "decode", decoder),
    encode: offer(encode, "encode", encoder),
  };
}

export function unavailable(codec: string, needs: string): Error {
  return new Error(`${codec}() needs ${needs}, which is missing or broken here. recommendedCodec() works everywhere.`);
}
