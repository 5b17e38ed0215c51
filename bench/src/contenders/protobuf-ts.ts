import {
  BinaryReader,
  type BinaryReadOptions,
  type BinaryWriteOptions,
  BinaryWriter,
  type IMessageType,
} from "@protobuf-ts/runtime";
import {
  binaryOptions,
  bufferCodec,
  createBinaryOptions,
  pureJsCodec,
  recommendedCodec,
  textDecoderCodec,
} from "protobuf-ts-codecs";
import type { Shape } from "../guest/contract.ts";
import { type Adapters, registerIfAvailable } from "../guest/register.ts";

type Options = Partial<BinaryReadOptions & BinaryWriteOptions>;

/** What protobuf-ts's manual suggests: Buffer inside the stock classes. It validates nothing. */
function stockWithBuffer(): Options {
  if (typeof Buffer === "undefined") throw new Error("Buffer is missing or broken");
  const codec = {
    decode: (bytes: Uint8Array): string => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(),
    encode: (text: string): Uint8Array => Buffer.from(text),
  };
  return { readerFactory: (bytes) => new BinaryReader(bytes, codec), writerFactory: () => new BinaryWriter(codec) };
}

const optionsByName: Record<string, () => Options | undefined> = {
  stock: () => undefined,
  "stock + Buffer": stockWithBuffer,
  binaryOptions() {
    report({ recommended: recommendedCodec().name });
    return binaryOptions;
  },
  // All three are strict, so that they do the same work.
  textDecoderCodec: () => createBinaryOptions(textDecoderCodec()),
  bufferCodec: () => createBinaryOptions(bufferCodec()),
  pureJsCodec: () => createBinaryOptions(pureJsCodec({ invalid: "throw" })),
};

export function registerProtobufTs(name: string, types: Partial<Record<Shape, IMessageType<object>>>): void {
  registerIfAvailable(name, () => {
    const options = optionsByName[name]();
    const adapters: Adapters = {};
    for (const [shape, type] of Object.entries(types)) {
      adapters[shape as Shape] = {
        decode: (bytes) => type.fromBinary(bytes, options),
        encode: (message) => type.toBinary(message, options),
        create: (value) => type.create(value),
      };
    }
    return adapters;
  });
}
