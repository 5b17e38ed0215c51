// How our reader and writer reach a codec's offset-based functions. Those hang on `decode` and
// `encode` themselves, so that a codec whose method has been wrapped or replaced is never bypassed.
import type { CustomCodec } from "./types.ts";

export const MAX_BYTES_PER_UNIT = 3;

/** The reader or writer, asked only when text is bad. */
export interface FieldSource {
  fieldNumber(): number | undefined;
}

export type ReadText = (bytes: Uint8Array, start: number, end: number, source?: FieldSource) => string;

/** Needs room for three bytes a unit at `at`. Returns the end. */
export type WriteText = (text: string, length: number, target: Uint8Array, at: number, source?: FieldSource) => number;

/** Converts a value that isn't a string as TextEncoder does, since stock accepts one that way. */
export function asText(value: unknown = ""): string {
  return `${value}`;
}

export function readTextOf(decode: object): ReadText | undefined {
  return (decode as { inPlace?: ReadText }).inPlace;
}

export function writeTextOf(encode: object): WriteText | undefined {
  return (encode as { inPlace?: WriteText }).inPlace;
}

export function assertCodec(codec: CustomCodec): void {
  const { decode, encode } = Object(codec);
  if (typeof decode !== "function" && typeof encode !== "function") {
    throw new TypeError("Expected a codec with decode() or encode(), such as the result of recommendedCodec()");
  }
}
