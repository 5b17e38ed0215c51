// In JavaScript, because Hermes 0.12 has no decoder for it and Node 20's gets 80 to 9f wrong.

import { locatorOf } from "../assembly/current-string.ts";
import type { Decoder, Encoder } from "../assembly/in-place.ts";
import { offer } from "../assembly/offer.ts";
import { CHUNK_UNITS, units, unitsToString } from "../fast/units.ts";
import { describePath, type Locator } from "../rules/fault.ts";
import { asText } from "../text/as-text.ts";
import { asBytes } from "../text/bytes.ts";
import { append } from "../text/string-limit.ts";
import type { Codec } from "./types.ts";

const name = "windows1252Codec";

/** What the bytes 80 to 9f stand for in the WHATWG table. Every other byte is its own code point. */
const FROM_80_TO_9F = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function isOwnCodePoint(value: number): boolean {
  return value < 0x80 || (value >= 0xa0 && value <= 0xff);
}

function decodeRange(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  for (; start < end; start += CHUNK_UNITS) {
    const count = Math.min(CHUNK_UNITS, end - start);
    for (let index = 0; index < count; index++) {
      const byte = bytes[start + index];
      units[index] = byte < 0x80 || isOwnCodePoint(byte) ? byte : FROM_80_TO_9F.charCodeAt(byte - 0x80);
    }
    text = text ? append(text, unitsToString(count)) : unitsToString(count);
  }
  return text;
}

function encodeWhole(text: string, locator?: Locator): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (isOwnCodePoint(unit)) {
      bytes[index] = unit;
      continue;
    }
    const found = FROM_80_TO_9F.indexOf(text[index]);
    if (found < 0) {
      const path = describePath(locator?.locate() ?? {});
      throw new RangeError(`The character at index ${index} is not in Windows-1252.${path}`);
    }
    bytes[index] = 0x80 + found;
  }
  return bytes;
}

function createMethods(): Pick<Codec, "decode" | "encode"> {
  const decode = (input: Uint8Array = new Uint8Array(0)): string => {
    const bytes = asBytes(input);
    return decodeRange(bytes, 0, bytes.length);
  };
  const encode = (input?: string): Uint8Array => encodeWhole(asText(input), locatorOf(input));
  const route = { name };
  const decoder: Decoder = {
    short: decodeRange,
    kind: "legacy",
    from: 0,
    route,
    convert: decodeRange,
    recover: decodeRange,
  };
  const encoder: Encoder = { kind: "legacy", from: 0, route, encode: encodeWhole };
  return { decode: offer(decode, "decode", decoder), encode: offer(encode, "encode", encoder) };
}

let methods: Pick<Codec, "decode" | "encode"> | undefined;

/**
 * Windows-1252, which is also what "latin1" means on the web. Every byte reads, and writes back
 * unchanged. Writing any other character is a RangeError that gives its index.
 */
export function windows1252Codec(): Codec {
  methods ??= createMethods();
  return { name, ...methods };
}
