import { Reader } from "@protobuf-ts-codecs/reader/internal";
import {
  assembleDecoder,
  assembleEncoder,
  type Decoder,
  type Encoder,
  recommendedDecoder,
  recommendedEncoder,
} from "@protobuf-ts-codecs/utf8/internal";
import { Writer } from "@protobuf-ts-codecs/writer/internal";
import type { BinaryOptions } from "./create-binary-options.ts";

// Built from the codec's parts, which keeps option checks and custom codecs out of a web bundle.
let sharedDecoder: Decoder | undefined;
let sharedEncoder: Encoder | undefined;

export function defaultDecoder(): Decoder {
  sharedDecoder ||= assembleDecoder(recommendedDecoder(), { invalid: "throw" });
  return sharedDecoder;
}

export function defaultEncoder(): Encoder {
  sharedEncoder ||= assembleEncoder(recommendedEncoder(), { invalid: "replace" });
  return sharedEncoder;
}

export const defaultReaderFactory = (bytes: Uint8Array): Reader => new Reader(bytes, defaultDecoder());
export const defaultWriterFactory = (): Writer => new Writer(defaultEncoder());

/**
 * The recommended codec with stock's policies: bad bytes throw a `Utf8Error`, and a lone surrogate
 * is written as U+FFFD. Well-formed messages give stock's results. It looks at the host on first
 * use and not on import, and works with no TextDecoder, TextEncoder or Buffer.
 */
export const binaryOptions: BinaryOptions = {
  readerFactory: defaultReaderFactory,
  writerFactory: defaultWriterFactory,
};
