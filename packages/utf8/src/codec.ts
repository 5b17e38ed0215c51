import { asBytes } from "./bytes.ts";
import { decodeByPolicy } from "./decode-by-policy.ts";
import { encodeByPolicy } from "./encode-by-policy.ts";
import { decodeInChunks, decodeLoop } from "./fast/decode-loop.ts";
import { encodeLoop } from "./fast/encode-loop.ts";
import type { ReadText, WriteText } from "./in-place.ts";
import type { Policy } from "./policy.ts";
import { attemptDecode, attemptEncode, type Decode, type Encode, type Route } from "./route.ts";
import { assertFitsString } from "./string-limit.ts";
import type { Codec } from "./types.ts";
import { isWellFormed } from "./well-formed.ts";

export const MAX_BYTES_PER_UNIT = 3;

/** `encode` reuses one array for text up to this size, since allocating costs more than encoding. */
const SCRATCH_BYTES = 16_384;
let spareScratch: Uint8Array | undefined;

/** Converts a value that isn't a string as TextEncoder does, since stock accepts one that way. */
export function asText(value: unknown = ""): string {
  return `${value}`;
}

/** Tries the route, then the loop, then the policy, so the result never depends on the route. */
function textReader({ from, convert }: Route<Decode>, policy: Policy): ReadText {
  const decodeLong: Decode = (bytes, start, end) => {
    assertFitsString(bytes, start, end);
    return attemptDecode(convert, bytes, start, end) ?? decodeInChunks(decodeLoop, bytes, start, end);
  };
  return (bytes, start, end, source) =>
    (end - start < from ? decodeLoop(bytes, start, end) : decodeLong(bytes, start, end)) ??
    decodeByPolicy(bytes, start, end, policy, source?.fieldNumber());
}

function textWriter({ from, convert }: Route<Encode>, policy: Policy): WriteText {
  // Hosts replace lone surrogates without a word, which suits one setting only.
  const mayReplaceSilently = policy.invalid === "replace" && !policy.onInvalid;
  return (text, target, at, source) => {
    const end =
      `${text}`.length >= from && (mayReplaceSilently || isWellFormed(text))
        ? attemptEncode(convert, text, target, at)
        : encodeLoop(text, target, at);
    return end >= 0 ? end : encodeByPolicy(text, target, at, policy, source?.fieldNumber());
  };
}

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
    const encoded = target.slice(0, writeText(text, target, 0));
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
