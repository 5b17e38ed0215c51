import {
  BinaryReader,
  type BinaryReadOptions,
  type BinaryWriteOptions,
  BinaryWriter,
  type IMessageType,
} from "@protobuf-ts/runtime";
import type * as codecs from "protobuf-ts-codecs";
import type { Shape } from "../guest/contract.ts";
import { BAD_TEXT_ROWS, SNIPPET, TABLES, WITH_FIELDS, WITH_LISTENER, WITH_TABLES } from "../rule/names.ts";
import { checkKnownAnswers } from "./known-answers.ts";
import { type Adapter, type Entry, registerIfAvailable } from "./register.ts";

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

/** The decoder is made on first use, since a polyfill comes after our contenders. */
function snippet(): Options {
  let lenient: TextDecoder | undefined;
  return {
    readerFactory(bytes) {
      lenient ??= new TextDecoder("utf-8", { fatal: false, ignoreBOM: true });
      return new BinaryReader(bytes, lenient);
    },
  };
}

/** For the rows that differ by their settings alone. */
function settingsFor(library: Library, types: Type[], kind: string): codecs.InstallSettings | undefined {
  const { recommendedCodec } = library;
  const replacing = (more?: codecs.CodecOptions): codecs.Codec => recommendedCodec({ invalid: "replace", ...more });
  const heard = new Map<string | undefined, number>();
  const onBadText = ({ field }: codecs.BadText): void => void heard.set(field, (heard.get(field) ?? 0) + 1);
  const settings: Record<string, () => codecs.InstallSettings> = {
    [WITH_FIELDS]() {
      const codec = recommendedCodec({ invalid: "preserve" });
      return { types, fields: Object.fromEntries(BUSIEST_FIELDS.map((key) => [key, codec])) };
    },
    [WITH_LISTENER]: () => ({ onBadText }),
    replace: () => ({ codec: replacing() }),
    preserve: () => ({ codec: recommendedCodec({ invalid: "preserve" }) }),
    "replace, onBadText": () => ({ codec: replacing(), onBadText }),
    windows1252Codec: () => ({ codec: library.windows1252Codec() }),
    "Windows-1252 fallback": () => ({ codec: replacing({ fallback: library.windows1252Codec() }) }),
    mixedTextFallback: () => ({ codec: replacing({ fallback: library.mixedTextFallback() }) }),
  };
  const given = settings[kind.replace(WITH_TABLES, "")]?.();
  return given && kind.endsWith(WITH_TABLES) ? { ...given, tables: library.tables } : given;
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
    case SNIPPET:
      return using(snippet());
    case "stock + Buffer":
      return using(stockWithBuffer());
    case "installCodecs":
    case TABLES:
      // Each contender has a runtime of its own, so this reaches no other.
      library.installCodecs({
        codec: invalid && recommendedCodec({ invalid }),
        tables: kind === TABLES ? library.tables : undefined,
      });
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
  }
  const settings = settingsFor(library, types, kind);
  if (settings) {
    library.installCodecs(settings);
    return { ...using(), check: () => checkKnownAnswers(binaryOptions) };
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
  const createEntry = (): Entry => {
    const { adapterFor, ...rest } = wayOf(library, Object.values(types), setting);
    const adapters = Object.entries(types).map(([shape, type]) => [shape, adapterFor(type)]);
    return { ...rest, adapters: Object.fromEntries(adapters) };
  };
  registerIfAvailable(setting.name, createEntry, BAD_TEXT_ROWS[setting.kind ?? setting.name]);
}
