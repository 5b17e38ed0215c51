import {
  BinaryReader,
  type BinaryReadOptions,
  type BinaryWriteOptions,
  BinaryWriter,
  type IMessageType,
} from "@protobuf-ts/runtime";
import type * as codecs from "protobuf-ts-codecs";
import type { Shape } from "../guest/contract.ts";
import { BAD_TEXT_ROWS, WITH_FIELDS } from "../rule/names.ts";
import { checkKnownAnswers } from "./known-answers.ts";
import { type Adapter, type Entry, moveToBadText, registerIfAvailable } from "./register.ts";

type Library = typeof codecs;
type Type = IMessageType<object>;
type Options = Partial<BinaryReadOptions & BinaryWriteOptions>;
type CodecName = "recommendedCodec" | "textDecoderCodec" | "bufferCodec" | "pureJsCodec";

export interface Setting {
  /** The name in the results. */
  name: string;
  /** Which way of using the library, where that isn't the name. */
  kind?: string;
  invalid?: codecs.InvalidPolicy;
}

/** For the `fields` row, one entry for each type: the field that holds most of its strings. No type reaches two. */
const BUSIEST_FIELDS = [
  "bench.Emoji.tags",
  "bench.Translation.passages",
  "bench.Resource.attributes",
  "bench.Repository",
];

export function adapt(type: Type, options?: Options): Adapter {
  return {
    decode: (bytes) => type.fromBinary(bytes, options),
    encode: (message) => type.toBinary(message, options),
    create: (value) => type.create(value),
  };
}

/** What protobuf-ts's manual suggests: Buffer inside the stock classes. It validates nothing. */
function stockWithBuffer(): Options {
  if (typeof Buffer === "undefined") throw new Error("Buffer is missing or broken");
  const codec = {
    decode: (bytes: Uint8Array): string => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(),
    encode: (text: string): Uint8Array => Buffer.from(text),
  };
  return { readerFactory: (bytes) => new BinaryReader(bytes, codec), writerFactory: () => new BinaryWriter(codec) };
}

/** With stock's policies unless `invalid` is given, so that a codec does the same work as `binaryOptions`. */
function optionsFor(library: Library, codec: CodecName, invalid?: codecs.InvalidPolicy): codecs.BinaryOptions {
  return {
    readerFactory: library.createReaderFactory(library[codec]({ invalid: invalid ?? "throw" })),
    writerFactory: library.createWriterFactory(library[codec]({ invalid: invalid ?? "replace" })),
  };
}

type Way = Omit<Entry, "adapters"> & { adapterFor(type: Type): Adapter };

function wayOf(library: Library, types: Type[], { name, kind = name, invalid }: Setting): Way {
  const { binaryOptions, recommendedCodec } = library;
  const using = (options?: Options): Way => ({ adapterFor: (type) => adapt(type, options) });
  switch (kind) {
    case "stock":
      return using();
    case "stock + Buffer":
      return using(stockWithBuffer());
    case "installCodecs":
      // Each contender has a runtime of its own, so this reaches no other.
      library.installCodecs(invalid && { codec: recommendedCodec({ invalid }) });
      return { ...using(), check: () => checkKnownAnswers(binaryOptions), invalid };
    case "binaryOptions":
      return {
        ...using(binaryOptions),
        check: () => checkKnownAnswers(binaryOptions),
        recommended: recommendedCodec().name,
      };
    case "pooled":
      return using({
        ...binaryOptions,
        writerFactory: library.createPooledWriterFactory(recommendedCodec({ invalid: "replace" })),
      });
    case WITH_FIELDS: {
      const codec = recommendedCodec({ invalid: "preserve" });
      library.installCodecs({ types, fields: Object.fromEntries(BUSIEST_FIELDS.map((key) => [key, codec])) });
      return { ...using(), check: () => checkKnownAnswers(binaryOptions) };
    }
  }
  if (kind in BAD_TEXT_ROWS) {
    library.installCodecs({ codec: recommendedCodec({ invalid: BAD_TEXT_ROWS[kind] }) });
    return using();
  }
  const codec = kind as CodecName;
  return {
    ...using(optionsFor(library, codec, invalid)),
    check: () => checkKnownAnswers(optionsFor(library, codec)),
    recommended: recommendedCodec().name,
    invalid,
  };
}

export function registerProtobufTs(library: Library, types: Partial<Record<Shape, Type>>, setting: Setting): void {
  registerIfAvailable(setting.name, () => {
    const { adapterFor, ...rest } = wayOf(library, Object.values(types), setting);
    const adapters = Object.entries(types).map(([shape, type]) => [shape, adapterFor(type)]);
    return { ...rest, adapters: Object.fromEntries(adapters) };
  });
  const policy = BAD_TEXT_ROWS[setting.kind ?? setting.name];
  if (policy) moveToBadText(setting.name, policy);
}
