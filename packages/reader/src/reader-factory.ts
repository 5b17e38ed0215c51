import type { IBinaryReader } from "@protobuf-ts/runtime";
import { type CustomCodec, pureJsCodec } from "@protobuf-ts-codecs/utf8";
import { assertCodec, decoderSource, offer } from "@protobuf-ts-codecs/utf8/internal";
import { Reader } from "./reader.ts";

/**
 * Returns a `readerFactory` whose readers take every string through `codec`. A codec with no
 * `decode` reads strict UTF-8. Malformed wire data is an error that gives its offset, and an early
 * end is a RangeError. As in stock, `bytes` fields are views of the input.
 */
export function createReaderFactory(codec: CustomCodec): (bytes: Uint8Array) => IBinaryReader {
  assertCodec(codec);
  const decoder = decoderSource(codec);
  return decoder
    ? offer((bytes: Uint8Array) => new Reader(bytes, decoder()), "factory", { decoder, codec })
    : createReaderFactory(pureJsCodec({ invalid: "throw" }));
}
