import type { IBinaryReader } from "@protobuf-ts/runtime";
import { type CustomCodec, pureJsCodec } from "@protobuf-ts-codecs/utf8";
import { assertCodec, readTextOf } from "@protobuf-ts-codecs/utf8/internal";
import { CustomCodecReader } from "./custom-codec-reader.ts";
import { Reader } from "./reader.ts";

/**
 * Returns a `readerFactory` whose readers take every string through `codec`. A codec with no
 * `decode` reads strict UTF-8. Malformed wire data is an error that gives its offset, and an early
 * end is a RangeError. As in stock, `bytes` fields are views of the input.
 */
export function createReaderFactory(codec: CustomCodec): (bytes: Uint8Array) => IBinaryReader {
  assertCodec(codec);
  const decoder = "decode" in codec && typeof codec.decode === "function" ? codec : pureJsCodec({ invalid: "throw" });
  const readText = readTextOf(decoder.decode);
  return readText ? (bytes) => new Reader(bytes, readText) : (bytes) => new CustomCodecReader(bytes, decoder);
}
