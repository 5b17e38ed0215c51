import type { IBinaryReader } from "@protobuf-ts/runtime";
import type { CustomCodec } from "@protobuf-ts-codecs/utf8";
import {
  assembleDecoder,
  assertCodec,
  currentTuning,
  type Decoder,
  decoderSource,
  offer,
  pureJsDecoder,
} from "@protobuf-ts-codecs/utf8/internal";
import { Reader } from "./reader.ts";

/** From the codec's parts, which keeps the lenient policies out of a bundle that names none. */
function strictUtf8(): () => Decoder {
  const decoder = assembleDecoder(pureJsDecoder(currentTuning()), { invalid: "throw" });
  return () => decoder;
}

/**
 * Returns a `readerFactory` whose readers take every string through `codec`. A codec with no
 * `decode` reads strict UTF-8. Malformed wire data is an error that gives its offset, and an early
 * end is a RangeError. As in stock, `bytes` fields are views of the input.
 */
export function createReaderFactory(codec: CustomCodec): (bytes: Uint8Array) => IBinaryReader {
  assertCodec(codec);
  const decoder = decoderSource(codec) || strictUtf8();
  return offer((bytes: Uint8Array) => new Reader(bytes, decoder()), "factory", { decoder, codec });
}
