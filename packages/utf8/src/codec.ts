import { asBytes } from "./bytes.ts";
import { textReader, textWriter } from "./fallback-chain.ts";
import { asText, MAX_BYTES_PER_UNIT } from "./in-place.ts";
import type { Policy } from "./policy.ts";
import type { Decode, Encode, Route } from "./route.ts";
import type { Codec } from "./types.ts";

/** `encode` reuses one array for text up to this size, since allocating costs more than encoding. */
const SCRATCH_BYTES = 16_384;
let spareScratch: Uint8Array | undefined;

export function createCodec(decoder: Route<Decode>, encoder: Route<Encode>, policy: Policy): Codec {
  const readText = textReader(decoder, policy);
  const writeText = textWriter(encoder, policy);

  const decode = (input?: Uint8Array): string => {
    if (input === undefined) return "";
    const bytes = asBytes(input);
    return readText(bytes, 0, bytes.length);
  };
  decode.inPlace = readText;

  const encode = (input?: string): Uint8Array => {
    const text = asText(input);
    const room = text.length * MAX_BYTES_PER_UNIT;
    const reusable = room <= SCRATCH_BYTES;
    const target = reusable ? spareScratch || new Uint8Array(SCRATCH_BYTES) : new Uint8Array(room);
    // Taken while in use, because onInvalid may encode too.
    spareScratch = undefined;
    const encoded = target.slice(0, writeText(text, text.length, target, 0));
    if (reusable) spareScratch = target;
    return encoded;
  };
  encode.inPlace = writeText;

  const name = decoder.name === encoder.name ? decoder.name : `${decoder.name}+${encoder.name}`;
  return { name, decode, encode };
}

export function unavailable(codec: string, needs: string): Error {
  return new Error(`${codec}() needs ${needs}, which is missing or broken here. recommendedCodec() works everywhere.`);
}
