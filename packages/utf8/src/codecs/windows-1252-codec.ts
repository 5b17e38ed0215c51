import type { Codec } from "../converters/codec.ts";
import { locatorOf } from "../converters/current-string.ts";
import type { Encoder } from "../converters/decoder-and-encoder.ts";
import { offer } from "../converters/offer.ts";
import { describePath, type Locator } from "../rules/fault.ts";
import { windows1252Unit } from "../rules/windows-1252.ts";
import { asText } from "../text/as-text.ts";
import { asBytes } from "../text/bytes.ts";
import { windows1252Decoder } from "./windows-1252-decoder.ts";

const name = "windows1252Codec";

/** For units past ASCII, and zero where there is no byte. On Firefox, a search would slow even text that needs none. */
let bytesByUnit: Uint8Array;

function encodeWhole(text: string, locator?: Locator): Uint8Array {
  const bytes = new Uint8Array(text.length);
  const byteOf = bytesByUnit;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    const byte = unit < 0x80 ? unit : byteOf[unit];
    if (!byte && unit) {
      const path = describePath(locator?.locate() || {});
      throw new RangeError(`The character at index ${index} is not in Windows-1252.${path}`);
    }
    bytes[index] = byte;
  }
  return bytes;
}

function createMethods(): Pick<Codec, "decode" | "encode"> {
  bytesByUnit = new Uint8Array(0x10000);
  for (let byte = 0x80; byte <= 0xff; byte++) bytesByUnit[windows1252Unit(byte)] = byte;
  const decoder = windows1252Decoder(name);
  const decode = (input: Uint8Array = new Uint8Array(0)): string => {
    const bytes = asBytes(input);
    return decoder.recover(bytes, 0, bytes.length, undefined, {});
  };
  const encode = (input?: string): Uint8Array => encodeWhole(asText(input), locatorOf(input));
  const encoder: Encoder = { encoding: "legacy", from: 0, route: { name }, encode: encodeWhole };
  return { decode: offer(decode, "decode", decoder), encode: offer(encode, "encode", encoder) };
}

let methods: Pick<Codec, "decode" | "encode"> | undefined;

/**
 * Windows-1252, which is also what "latin1" means on the web. Every byte reads, and writes back
 * unchanged. Writing any other character is a RangeError that gives its index.
 */
export function windows1252Codec(): Codec {
  methods ||= createMethods();
  return { name, ...methods };
}
