import { createReaderFactory } from "@protobuf-ts-codecs/reader";
import { recommendedCodec } from "@protobuf-ts-codecs/utf8";
import { createWriterFactory } from "@protobuf-ts-codecs/writer";
import type { BinaryOptions } from "./create-binary-options.ts";

let readerFactory: BinaryOptions["readerFactory"] | undefined;
let writerFactory: BinaryOptions["writerFactory"] | undefined;

/**
 * The recommended codec with stock's policies: bad bytes throw a `Utf8Error`, and a lone surrogate
 * is written as U+FFFD. Well-formed messages give stock's results. It looks at the host on first
 * use and not on import, and works with no TextDecoder, TextEncoder or Buffer.
 */
export const binaryOptions: BinaryOptions = {
  readerFactory(bytes) {
    readerFactory ??= createReaderFactory(recommendedCodec());
    return readerFactory(bytes);
  },
  writerFactory() {
    writerFactory ??= createWriterFactory(recommendedCodec({ invalid: "replace" }));
    return writerFactory();
  },
};
