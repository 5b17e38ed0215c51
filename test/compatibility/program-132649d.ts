// A program written against the second release, 132649d. Never edit it: it must compile and run as it is.
import { type IMessageType, MessageType, RepeatType, ScalarType } from "@protobuf-ts/runtime";
import {
  type BinaryInterceptor,
  type BinaryOptions,
  binaryOptions,
  type Codec,
  createBinaryInterceptor,
  createBinaryOptions,
  createPooledWriterFactory,
  type FieldCodecs,
  findInvalidText,
  findInvalidUtf8,
  type InvalidPolicy,
  type InvalidText,
  type InvalidTextField,
  pureJsCodec,
  recommendedCodec,
  truncateUtf8,
  Utf8Error,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";

export interface Folder {
  name: string;
  legacy: string;
  labels: Record<string, string>;
  folders: Folder[];
}

class FolderType extends MessageType<Folder> {
  constructor() {
    super("stored.Folder", [
      { no: 1, name: "name", kind: "scalar", T: ScalarType.STRING },
      { no: 2, name: "legacy", kind: "scalar", T: ScalarType.STRING },
      { no: 3, name: "labels", kind: "map", K: ScalarType.STRING, V: { kind: "scalar", T: ScalarType.STRING } },
      { no: 17, name: "folders", kind: "message", repeat: RepeatType.UNPACKED, T: () => Folder },
    ]);
  }
}

export const Folder: IMessageType<Folder> = new FolderType();

const fields: FieldCodecs = { "stored.Folder.legacy": windows1252Codec() };

/** One with results that own their buffer, and one with pooled results. */
export function typesUnder(invalid: InvalidPolicy): IMessageType<Folder>[] {
  const codec: Codec = recommendedCodec({ invalid });
  const pooled: BinaryOptions = { ...createBinaryOptions(codec), writerFactory: createPooledWriterFactory(codec) };
  return [createBinaryOptions(codec), pooled].map((options) => withBinaryOptions(Folder, options, { fields }));
}

function failure(run: () => unknown): unknown {
  try {
    return run();
  } catch (error) {
    return error instanceof Utf8Error ? [error.message, error.path, error.offset, error.code ?? null] : String(error);
  }
}

export function observe(): unknown[] {
  const bad = Uint8Array.of(0x8a, 0x01, 0x00, 0x8a, 0x01, 0x04, 0x0a, 0x02, 0x61, 0x80);
  const [Strict] = typesUnder("throw");
  const faults: InvalidText[] = [];
  const heard = pureJsCodec({ onInvalid: (fault) => faults.push(fault) });
  const wrapping = createBinaryOptions({ decode: (bytes: Uint8Array) => heard.decode(bytes).trim() });
  const falling = createBinaryOptions(recommendedCodec({ fallback: windows1252Codec() }));
  const halves: InvalidTextField[] = findInvalidText(Folder, Folder.create({ labels: { a: "b\ud83d" } }));

  const method = { name: "List", service: { typeName: "stored.Files" }, I: Folder, O: Folder };
  const service = withBinaryOptions({ typeName: "stored.Files", methods: [method] }, binaryOptions, { fields });
  const interceptor: BinaryInterceptor = createBinaryInterceptor(service);
  const sent: Uint8Array = interceptor.interceptUnary(
    ({ I }: typeof method, input: Folder) => I.toBinary(input),
    method,
    Folder.create({ legacy: "€" }),
  );
  return [
    failure(() => Folder.fromBinary(bad, binaryOptions)),
    failure(() => Strict.fromBinary(bad)),
    failure(() => Strict.toBinary(Folder.create({ labels: { a: "\ud800" } }))),
    failure(() => Strict.toBinary(Folder.create({ legacy: "中" }))),
    withBinaryOptions(Folder, wrapping).fromBinary(bad).folders[1].name,
    faults,
    Folder.fromBinary(bad, falling).folders[1].name,
    halves,
    findInvalidUtf8(Folder, bad, { typeRegistry: [] }),
    truncateUtf8("né😀", 6),
    sent.join(),
  ];
}
