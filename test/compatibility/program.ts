// A program that follows the manual. It must compile and run as it is, but for a step that CHANGELOG.md names.
import {
  BinaryReader,
  BinaryWriter,
  type IMessageType,
  MessageType,
  RepeatType,
  ScalarType,
} from "@protobuf-ts/runtime";
import {
  type BadText,
  binaryOptions,
  type Codec,
  type CustomCodec,
  createBinaryOptions,
  findInvalidUtf8,
  type InvalidReason,
  type InvalidString,
  type InvalidText,
  installCodecs,
  pureJsCodec,
  recommendedCodec,
  setDefaultBinaryOptions,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { createReaderFactory } from "protobuf-ts-codecs/reader";
import {
  encodedLength,
  isValidUtf8,
  isWellFormed,
  toWellFormed,
  Utf8Error,
  type ValidationOptions,
  type WellFormedString,
} from "protobuf-ts-codecs/utf8";
import { createWriterFactory } from "protobuf-ts-codecs/writer";

interface Entry {
  name: string;
  tags: string[];
  labels: Record<string, string>;
  child?: Entry;
}

const Entry: IMessageType<Entry> = new MessageType<Entry>("stored.Entry", [
  { no: 1, name: "name", kind: "scalar", T: ScalarType.STRING },
  { no: 2, name: "tags", kind: "scalar", repeat: RepeatType.UNPACKED, T: ScalarType.STRING },
  { no: 3, name: "labels", kind: "map", K: ScalarType.STRING, V: { kind: "scalar", T: ScalarType.STRING } },
  { no: 16, name: "child", kind: "message", T: () => Entry },
]);

class Shouting implements Codec {
  readonly name: string = "shouting";
  private inner = pureJsCodec();

  use(codec: Codec): this {
    this.inner = codec;
    return this;
  }

  decode(bytes?: Uint8Array): string {
    return this.inner.decode(bytes).toUpperCase();
  }

  encode(text?: string): Uint8Array {
    return this.inner.encode(text);
  }
}

const WORDS: Record<InvalidReason, string> = {
  overlong: "long",
  truncated: "cut",
  surrogate: "half",
  "out-of-range": "high",
  "stray-continuation": "stray",
};

function describe({ direction, reason, offset, fieldNumber }: InvalidText): string {
  return [direction, WORDS[reason], offset, fieldNumber].join();
}

export function observe(): unknown[] {
  const bad = Uint8Array.of(0x0a, 0x02, 0x61, 0xff);
  const entry = (name: string): Entry => ({ name, tags: [], labels: {} });
  const seen: unknown[] = [];
  try {
    Entry.fromBinary(bad, binaryOptions);
  } catch (error) {
    const start =
      'Invalid UTF-8 at offset 3 in field 1: out-of-range (ff). A codec with invalid: "replace" or "preserve" accepts it.';
    if (error instanceof Utf8Error)
      seen.push(describe(error), error.name, error instanceof TypeError, error.message.startsWith(start));
  }
  const fault: InvalidText = { direction: "write", reason: "surrogate", offset: 2, fieldNumber: undefined };
  seen.push(describe(new Utf8Error("own", fault)));

  const lenient = pureJsCodec({ onInvalid: (each) => seen.push(describe(each)) });
  const custom: CustomCodec = new Shouting().use(pureJsCodec());
  seen.push(Entry.fromBinary(bad, { readerFactory: createReaderFactory(lenient) }).name);
  seen.push(withBinaryOptions(Entry, createBinaryOptions(custom)).fromBinary(bad).name);
  seen.push(Entry.toBinary(entry("\ud800"), { writerFactory: createWriterFactory(new TextEncoder()) }).join());
  seen.push(new BinaryReader(new BinaryWriter(lenient).string("é").finish(), lenient).string());

  const undo: () => void = setDefaultBinaryOptions(createBinaryOptions(recommendedCodec({ invalid: "preserve" })));
  seen.push(Entry.fromBinary(bad).name);
  undo();

  const onBadText = ({ field, refused }: BadText): void => void seen.push([field, refused]);
  const uninstall = installCodecs({ types: [Entry], fields: { "stored.Entry.name": pureJsCodec() }, onBadText });
  seen.push(Entry.fromBinary(bad).name);
  uninstall();

  const found: InvalidString[] = findInvalidUtf8(Entry, bad);
  const mended: WellFormedString = toWellFormed("a\ud800");
  const utf8mb3: ValidationOptions = { maxBytes: 3, surrogates: false };
  seen.push(found, isWellFormed(mended), ["é", "😀"].map(encodedLength), isValidUtf8(lenient.encode("😀"), utf8mb3));
  return [...seen, Object.keys(binaryOptions), lenient.name];
}
