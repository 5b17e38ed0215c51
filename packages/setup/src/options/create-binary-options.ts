import type { BinaryReadOptions, BinaryWriteOptions } from "@protobuf-ts/runtime";
import { createReaderFactory } from "@protobuf-ts-codecs/reader";
import type { CustomCodec } from "@protobuf-ts-codecs/utf8";
import { createWriterFactory } from "@protobuf-ts-codecs/writer";

/** Both factories and nothing else, so the handling of unknown fields stays as it was. */
export type BinaryOptions = Pick<BinaryReadOptions, "readerFactory"> & Pick<BinaryWriteOptions, "writerFactory">;

type EveryOption = BinaryReadOptions & BinaryWriteOptions;

export type AnyBinaryOptions = { [Key in keyof EveryOption]?: EveryOption[Key] | undefined };

/**
 * Returns options for `fromBinary`, `toBinary` and generated clients that take every string through
 * `codec`. Its policy holds in both directions. An object with neither `decode` nor `encode` is a TypeError.
 */
export function createBinaryOptions(codec: CustomCodec): BinaryOptions {
  return { readerFactory: createReaderFactory(codec), writerFactory: createWriterFactory(codec) };
}
