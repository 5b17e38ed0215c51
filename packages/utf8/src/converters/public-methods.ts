// The public face of the four UTF-8 codecs.
import { mendInChunks, mendLoopBy } from "../fast/mend-loop.ts";
import { unitsToString } from "../fast/units.ts";
import type { Decode, DecodeRoute, EncodeRoute } from "../host/route.ts";
import { isWellFormed } from "../host/well-formed.ts";
import { decodeWtf8 } from "../rules/decode-wtf8.ts";
import type { Policy } from "../rules/policy.ts";
import { asText } from "../text/as-text.ts";
import { asBytes } from "../text/bytes.ts";
import type { Codec } from "./codec.ts";
import { locatorOf } from "./current-string.ts";
import { decodeText, type Utf8Decoder } from "./decoder-and-encoder.ts";
import { encodeText } from "./encode-text.ts";
import { mendingDecoder } from "./mending-decoder.ts";
import { offer } from "./offer.ts";
import { piecewiseEncoder } from "./piecewise-encoder.ts";
import { assembleDecoder, assembleEncoder } from "./route-and-policy.ts";

export interface Routes {
  decoding: DecodeRoute;
  encoding: EncodeRoute;
  /** Makes and probes the decoding route's lenient twin. Only a policy that lets bad bytes through asks for it. */
  lenient(): Decode | false;
  /** The same for a host's way from units to a string. */
  toText?(): typeof unitsToString;
}

function decoderFor({ decoding, encoding, lenient, toText }: Routes, policy: Policy): Utf8Decoder {
  if (!policy.fallback && (policy.invalid === "throw" || policy.invalid === "wtf8")) {
    const decoder = assembleDecoder(decoding, policy);
    if (policy.invalid === "wtf8")
      decoder.recover = (bytes, start, end, locator) => decodeWtf8(bytes, start, end, policy, locator);
    return decoder;
  }
  const validOrByLoop: Decode = (bytes, start, end, memory) =>
    decoding.convert(bytes, start, end, memory) ?? mendInChunks(bytes, start, end);
  const host = { lenient: lenient() || validOrByLoop, measure: encoding.measure };
  return mendingDecoder(decoding, policy, host, mendLoopBy(toText?.() || unitsToString));
}

export function createCodec(routes: Routes, policy: Policy): Codec {
  const { decoding, encoding } = routes;
  const decoder = decoderFor(routes, policy);
  const isPiecewise = (policy.invalid === "preserve" || policy.invalid === "wtf8") && !encoding.isPureJs;
  const encoder = isPiecewise ? piecewiseEncoder(encoding, policy) : assembleEncoder(encoding, policy, isWellFormed);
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
