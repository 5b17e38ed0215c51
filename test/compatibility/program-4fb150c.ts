// A program written against the fifth release, 4fb150c, which is 1.0.0. Never edit it: it must compile and run as it is.
import { type IMessageType, MessageType, RepeatType, ScalarType } from "@protobuf-ts/runtime";
import {
  type BadText,
  type InstallSettings,
  type InvalidPolicy,
  installCodecs,
  mixedTextFallback,
  recommendedCodec,
  Utf8Error,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";

export interface Parcel {
  label: string;
  legacy?: { value: string };
  kept: { value: string }[];
  mixed: string;
  parcels: Parcel[];
}

const StringValue = new MessageType<{ value: string }>("google.protobuf.StringValue", [
  { no: 1, name: "value", kind: "scalar", T: ScalarType.STRING },
]);

export const Parcel: IMessageType<Parcel> = new MessageType<Parcel>("stored.Parcel", [
  { no: 1, name: "label", kind: "scalar", T: ScalarType.STRING },
  { no: 2, name: "legacy", kind: "message", T: () => StringValue },
  { no: 3, name: "kept", kind: "message", repeat: RepeatType.UNPACKED, T: () => StringValue },
  { no: 4, name: "mixed", kind: "scalar", T: ScalarType.STRING },
  { no: 5, name: "parcels", kind: "message", repeat: RepeatType.UNPACKED, T: () => Parcel },
]);

const utf8Fields = {
  "stored.Parcel.kept": recommendedCodec({ invalid: "preserve" }),
  "stored.Parcel.mixed": recommendedCodec({ invalid: "replace", fallback: mixedTextFallback() }),
};
const byField: InstallSettings = {
  types: [Parcel],
  fields: { ...utf8Fields, "stored.Parcel.legacy": windows1252Codec() },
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
  return under({ ...byField, tables, codec: recommendedCodec({ invalid }), onBadText() {} }, run);
}

function outcome(run: () => unknown): unknown {
  try {
    return JSON.stringify(run());
  } catch (error) {
    if (!(error instanceof Utf8Error)) return String(error);
    return [error.message, Object.entries(error), String(error.field), String(error.typeName)];
  }
}

export function observe(): unknown[] {
  const inputs = [
    Uint8Array.of(0x2a, 0x0a, 0x12, 0x03, 0x0a, 0x01, 0x80, 0x1a, 0x03, 0x0a, 0x01, 0xff),
    Uint8Array.of(0x22, 0x03, 0xc3, 0xbc, 0xc3, 0x2a, 0x05, 0x22, 0x03, 0xfc, 0xc3, 0xbc),
    Uint8Array.of(0x2a, 0x00, 0x2a, 0x03, 0x0a, 0x01, 0xfc),
  ];
  const messages = [
    Parcel.create({ legacy: { value: "€" }, kept: [{ value: "a" }, { value: "\udcff" }] }),
    Parcel.create({ parcels: [{ label: "a\ud83d", mixed: "\ude00" }] }),
  ];
  const heard: unknown[] = [];
  const onBadText = (badText: BadText): void => void heard.push(Object.entries(badText));
  const everySettings: InstallSettings[] = [
    { onBadText },
    { ...byField, onBadText },
    { ...byField, onBadText, tables: false },
    { types: [Parcel], fields: utf8Fields, onBadText, tables: false },
    { onBadText, codec: recommendedCodec({ fallback: mixedTextFallback() }) },
  ];
  const seen = everySettings.map((settings) =>
    under(settings, () =>
      [Parcel, withBinaryOptions(Parcel, {})].map((type) => [
        ...inputs.map((bytes) => outcome(() => type.fromBinary(bytes))),
        ...messages.map((message) => outcome(() => type.toBinary(message).join())),
      ]),
    ),
  );
  const { name, decode } = mixedTextFallback();
  return [name, decode(Uint8Array.of(0x80, 0xc3, 0xbc)), ...seen, heard];
}
