// What `inspectCodecs` says is what a call then does.
import { MessageType, UnknownFieldHandler } from "@protobuf-ts/runtime";
import {
  binaryOptions,
  createBinaryOptions,
  inspectCodecs,
  installCodecs,
  mixedTextFallback,
  pureJsCodec,
  recommendedCodec,
  setDefaultBinaryOptions,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { expect, test, vi } from "vitest";
import { VARIANTS } from "../support/fixtures.ts";
import { countingGenerated, WITH_TABLES } from "../support/installed.ts";
import { pick, randomFrom } from "../support/random.ts";
import { concat, field, hex, utf8 } from "../support/wire.ts";

/** It holds both of the types that get spies, and an unknown field. */
const WIRE = concat(field(1, utf8("a")), field(9, field(1, utf8("b"))), hex("a0 06 01"));

const pure = pureJsCodec();
const CODECS = [
  recommendedCodec(),
  pure,
  windows1252Codec(),
  mixedTextFallback(),
  recommendedCodec({ fallback: new TextDecoder("gbk") }),
  { decode: (bytes) => pure.decode(bytes) },
  { encode: (text) => pure.encode(text) },
];
const OPTIONS = [
  {},
  ...CODECS.map(createBinaryOptions),
  { readerFactory: (bytes) => binaryOptions.readerFactory(bytes) },
  { writerFactory: () => binaryOptions.writerFactory() },
  { readUnknownField: false, writeUnknownFields: false },
  { writeUnknownFields() {} },
];

/** Returns what to call, and the functions that undo what was drawn. */
function drawApp(random) {
  const { Strings, Simple } = VARIANTS[pick(random, ["speed-bigint", "size-bigint"])];
  const sometimes = (make) => (random(4) ? undefined : make());
  const fields = () => ({ [pick(random, ["fixtures.Simple.s", "fixtures.Strings"])]: pick(random, CODECS) });
  const spyOn = (holder, ...keys) => {
    const spy = vi.spyOn(holder, pick(random, keys));
    return () => spy.mockRestore();
  };
  const undos = [
    sometimes(() => sometimes(() => spyOn(MessageType.prototype, "fromBinary", "toBinary"))),
    installCodecs({
      ...pick(random, [{}, { tables: false }, ...WITH_TABLES]),
      codec: sometimes(() => pick(random, CODECS)),
      onBadText: sometimes(() => () => {}),
      ...sometimes(() => ({ types: [Strings], fields: fields() })),
    }),
    sometimes(() => setDefaultBinaryOptions(pick(random, OPTIONS))),
    sometimes(() => spyOn(pick(random, [Strings, Simple]), "create", "internalBinaryRead", "internalBinaryWrite")),
    sometimes(() => spyOn(UnknownFieldHandler, "onRead", "onWrite")),
  ];
  const bound = sometimes(() => withBinaryOptions(Strings, pick(random, OPTIONS), { fields: sometimes(fields) }));
  return { type: bound ?? Strings, undos: undos.filter(Boolean).reverse() };
}

test("a call goes by tables exactly where inspectCodecs says so", () => {
  // The runtime is seen as shipped once, as in an app that installs first.
  installCodecs()();
  const met = new Set();
  for (let seed = 0; seed < 1500; seed++) {
    const { type, undos } = drawApp(randomFrom(seed));
    const { reads, writes, reason } = inspectCodecs(type);
    const message = type.fromBinary(WIRE);
    const [read, written] = [() => type.fromBinary(WIRE), () => type.toBinary(message)].map((call) =>
      countingGenerated(call) > 0 ? "generated code" : "table",
    );
    for (const undo of undos) undo();
    expect([read, written], `seed ${seed}: ${reason}`).toEqual([reads, writes]);
    met.add(`${reads}, ${writes}`);
  }
  expect(met.size).toBe(4);
});
