import type { IBinaryWriter } from "@protobuf-ts/runtime";
import { type CustomCodec, pureJsCodec } from "@protobuf-ts-codecs/utf8";
import { assertCodec, writeTextOf } from "@protobuf-ts-codecs/utf8/internal";
import { CustomCodecWriter } from "./custom-codec-writer.ts";
import { Writer } from "./writer.ts";

/**
 * Returns a `writerFactory` whose writers take every string through `codec`. A codec with no
 * `encode` writes UTF-8 and replaces lone surrogates. `finish()` gives a plain Uint8Array that owns
 * a buffer of exactly its size, and leaves the writer empty; it throws if a `fork()` is still open.
 */
export function createWriterFactory(codec: CustomCodec): () => IBinaryWriter {
  assertCodec(codec);
  const encoder = "encode" in codec && typeof codec.encode === "function" ? codec : pureJsCodec();
  const writeText = writeTextOf(encoder.encode);
  return writeText ? () => new Writer(writeText) : () => new CustomCodecWriter(encoder);
}
