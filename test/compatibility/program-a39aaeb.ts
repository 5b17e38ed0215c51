// A program written against the fourth release, a39aaeb. Never edit it: it must compile and run as it is.
import { type IMessageType, MessageType, RepeatType, ScalarType } from "@protobuf-ts/runtime";
import {
  type InstallSettings,
  type InvalidPolicy,
  type InvalidText,
  inspectCodecs,
  installCodecs,
  recommendedCodec,
  Utf8Error,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";

export interface Crate {
  label: string;
  legacy: string;
  kept: string[];
  notes: Record<string, string>;
  crates: Crate[];
}

export const Crate: IMessageType<Crate> = new MessageType<Crate>("stored.Crate", [
  { no: 1, name: "label", kind: "scalar", T: ScalarType.STRING },
  { no: 2, name: "legacy", kind: "scalar", T: ScalarType.STRING },
  { no: 3, name: "kept", kind: "scalar", repeat: RepeatType.UNPACKED, T: ScalarType.STRING },
  { no: 4, name: "notes", kind: "map", K: ScalarType.STRING, V: { kind: "scalar", T: ScalarType.STRING } },
  { no: 5, name: "crates", kind: "message", repeat: RepeatType.UNPACKED, T: () => Crate },
]);

const byField: InstallSettings = {
  types: [Crate],
  fields: { "stored.Crate.legacy": windows1252Codec(), "stored.Crate.kept": recommendedCodec({ invalid: "preserve" }) },
};

function under<Result>(settings: InstallSettings, run: () => Result): Result {
  const undo = installCodecs(settings);
  try {
    return run();
  } finally {
    undo();
  }
}

export function installedUnder<Result>(invalid: InvalidPolicy, tables: boolean, run: () => Result): Result {
  return under({ ...byField, tables, codec: recommendedCodec({ invalid }) }, run);
}

function outcome(run: () => unknown): unknown {
  try {
    return JSON.stringify(run());
  } catch (error) {
    return error instanceof Utf8Error ? [error.message, Object.entries(error)] : String(error);
  }
}

/** The reason's wording may change, and the codec's name goes by the engine. */
function inspected(type: IMessageType<Crate>): unknown {
  const { installed, codec, reads, writes, reason } = inspectCodecs(type);
  return [installed, typeof codec, reads, writes, typeof reason];
}

export function observe(): unknown[] {
  const inFields = Uint8Array.of(0x2a, 0x06, 0x12, 0x01, 0x80, 0x1a, 0x01, 0xff);
  const elsewhere = Uint8Array.of(0x2a, 0x08, 0x22, 0x06, 0x0a, 0x01, 0x6b, 0x12, 0x01, 0xc3);
  const heard: unknown[] = [];
  const onInvalid = (...faults: InvalidText[]): void => {
    heard.push(faults.map((fault) => Reflect.ownKeys(fault).map((key) => [key, Reflect.get(fault, key)])));
  };
  const everySettings: InstallSettings[] = [
    {},
    byField,
    { ...byField, tables: false },
    { ...byField, codec: recommendedCodec({ invalid: "replace", onInvalid }) },
    { tables: false, codec: recommendedCodec({ fallback: windows1252Codec(), onInvalid }) },
    { types: [Crate], fields: { "stored.Crate.notes": { decode: () => "custom" } } },
  ];
  const seen = everySettings.map((settings) =>
    under(settings, () =>
      [Crate, withBinaryOptions(Crate, {})].map((type) => [
        inspected(type),
        outcome(() => type.fromBinary(inFields)),
        outcome(() => type.fromBinary(elsewhere)),
        outcome(() => type.toBinary(Crate.create({ legacy: "€", kept: ["\udcff"] })).join()),
        outcome(() => type.toBinary(Crate.create({ crates: [{ label: "a\ud83d" }] })).join()),
      ]),
    ),
  );
  return [inspected(Crate), ...seen, heard];
}
