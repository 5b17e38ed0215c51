// The stock classes on the reference codec, since some engines have no other.
import { BinaryReader, BinaryWriter } from "@protobuf-ts/runtime";
import { referenceDecode } from "./reference.ts";
import { utf8 } from "./wire.ts";

const referenceCodec = { encode: utf8, decode: (bytes) => referenceDecode(bytes, "throw") };

export const stock = {
  readerFactory: (bytes) => new BinaryReader(bytes, referenceCodec),
  writerFactory: () => new BinaryWriter(referenceCodec),
};
