// A program written against the third release, 8e70c5a. Never edit it: it must compile and run as it is.
import { binaryReadOptions, type IMessageType, MessageType, RepeatType, ScalarType } from "@protobuf-ts/runtime";
import {
  binaryOptions,
  createBinaryOptions,
  type InstallSettings,
  type InvalidPolicy,
  type InvalidText,
  installCodecs,
  pureJsCodec,
  recommendedCodec,
  Utf8Error,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";

export interface Shelf {
  title: string;
  legacy: string;
  notes: Record<string, string>;
  shelves: Shelf[];
  count: number;
}

export const Shelf: IMessageType<Shelf> = new MessageType<Shelf>("stored.Shelf", [
  { no: 1, name: "title", kind: "scalar", T: ScalarType.STRING },
  { no: 2, name: "legacy", kind: "scalar", T: ScalarType.STRING },
  { no: 3, name: "notes", kind: "map", K: ScalarType.STRING, V: { kind: "scalar", T: ScalarType.STRING } },
  { no: 4, name: "shelves", kind: "message", repeat: RepeatType.UNPACKED, T: () => Shelf },
  { no: 5, name: "count", kind: "scalar", T: ScalarType.UINT32 },
]);

const legacy: InstallSettings = { types: [Shelf], fields: { "stored.Shelf.legacy": windows1252Codec() } };

export function installedUnder<Result>(invalid: InvalidPolicy, run: () => Result): Result {
  const undo: () => void = installCodecs({ ...legacy, codec: recommendedCodec({ invalid }) });
  try {
    return run();
  } finally {
    undo();
  }
}

function outcome(run: () => unknown): unknown {
  try {
    return run();
  } catch (error) {
    return error instanceof Utf8Error ? [error.message, error.path, error.offset, Object.keys(error)] : String(error);
  }
}

export function observe(): unknown[] {
  const bad = Uint8Array.of(0x22, 0x06, 0x0a, 0x01, 0xff, 0x12, 0x01, 0x80);
  const read = (type = Shelf, options?: Parameters<typeof Shelf.fromBinary>[1]): unknown =>
    outcome(() => JSON.stringify(type.fromBinary(bad, options).shelves[0]));
  const { fromBinary } = MessageType.prototype;
  const faults: InvalidText[] = [];
  const seen: unknown[] = [];

  const undoPlain = installCodecs();
  seen.push(read(), binaryReadOptions().readerFactory === binaryOptions.readerFactory);
  seen.push(outcome(() => Shelf.toBinary(Shelf.create({ title: "\ud83d" })).join()));
  seen.push(outcome(() => Shelf.toBinary(Shelf.create({ shelves: [{ count: -1 }] }))));
  const undoLegacy = installCodecs(legacy);
  seen.push(read(), read(Shelf, createBinaryOptions(pureJsCodec())));
  seen.push(outcome(() => Shelf.toBinary(Shelf.create({ shelves: [{ legacy: "中" }] }))));
  const undoHeard = installCodecs({ codec: pureJsCodec({ onInvalid: (fault) => faults.push(fault) }) });
  const preserving = { "stored.Shelf": recommendedCodec({ invalid: "preserve" }) };
  seen.push(read(), read(withBinaryOptions(Shelf, {}, { fields: preserving })));
  undoLegacy();
  undoLegacy();
  seen.push(read(), faults);
  undoPlain();
  undoHeard();
  seen.push(MessageType.prototype.fromBinary === fromBinary);
  seen.push(outcome(() => installCodecs({ types: [Shelf], fields: { "Shelf.title": pureJsCodec() } })));
  return seen;
}
