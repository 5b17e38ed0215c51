import type { IBinaryWriter } from "@protobuf-ts/runtime";
import { type CustomCodec, pureJsCodec } from "@protobuf-ts-codecs/utf8";
import { assertCodec, type CopyOut, encoderSource, offer } from "@protobuf-ts-codecs/utf8/internal";
import { copyToSlab } from "./slab.ts";
import { Writer } from "./writer.ts";

function factoryFor(codec: CustomCodec, copyOut?: CopyOut): () => IBinaryWriter {
  assertCodec(codec);
  const encoder = encoderSource(codec);
  return encoder
    ? offer(() => new Writer(encoder(), copyOut), "factory", { encoder, copyOut, codec })
    : factoryFor(pureJsCodec(), copyOut);
}

/**
 * Returns a `writerFactory` whose writers take every string through `codec`. A codec with no
 * `encode` writes UTF-8 and replaces lone surrogates. `finish()` gives a plain Uint8Array that owns
 * a buffer of exactly its size, and leaves the writer empty; it throws if a `fork()` is still open.
 */
export function createWriterFactory(codec: CustomCodec): () => IBinaryWriter {
  return factoryFor(codec);
}

/**
 * Like `createWriterFactory`, but a small result is a view of a slab that it shares with other
 * results, as a Node Buffer is. Its `buffer` exposes their bytes, and transferring it empties them all.
 * A result is never written over.
 */
export function createPooledWriterFactory(codec: CustomCodec): () => IBinaryWriter {
  return factoryFor(codec, copyToSlab);
}
