import type { IBinaryWriter } from "@protobuf-ts/runtime";
import type { CustomCodec } from "@protobuf-ts-codecs/utf8";
import {
  assembleEncoder,
  assertCodec,
  type CopyOut,
  type Encoder,
  encoderSource,
  offer,
  pureJsEncoder,
} from "@protobuf-ts-codecs/utf8/internal";
import { copyToSlab } from "./slab.ts";
import { Writer } from "./writer.ts";

/** From the codec's parts, which keeps the other policies out of a bundle that names none. */
function replacingUtf8(): () => Encoder {
  const encoder = assembleEncoder(pureJsEncoder(), { invalid: "replace" });
  return () => encoder;
}

function factoryFor(codec: CustomCodec, copyOut?: CopyOut): () => IBinaryWriter {
  assertCodec(codec);
  const encoder = encoderSource(codec) || replacingUtf8();
  return offer(() => new Writer(encoder(), copyOut), "factory", { encoder, copyOut, codec });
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
