// What `inspectCodecs` says is what a call then does.
import { MessageType, ReflectionBinaryWriter, UnknownFieldHandler } from "@protobuf-ts/runtime";
import {
  binaryOptions,
  createBinaryOptions,
  inspectCodecs,
  installCodecs,
  mixedTextFallback,
  pureJsCodec,
  recommendedCodec,
  setDefaultBinaryOptions,
  tables,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { expect, onTestFinished, test, vi } from "vitest";
import { VARIANTS } from "../support/fixtures.ts";
import { countingGenerated, EVERY_WAY, whileInstalled } from "../support/installed.ts";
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
      ...pick(random, [{ tables: false }, ...EVERY_WAY]),
      codec: sometimes(() => pick(random, CODECS)),
      onBadText: sometimes(() => () => {}),
      ...sometimes(() => ({ types: [Strings], fields: fields() })),
    }),
    sometimes(() => spyOn(MessageType.prototype, "fromBinary", "toBinary")),
    sometimes(() => installCodecs()),
    sometimes(() => setDefaultBinaryOptions(pick(random, OPTIONS))),
    sometimes(() => spyOn(pick(random, [Strings, Simple]), "create", "internalBinaryRead", "internalBinaryWrite")),
    sometimes(() => spyOn(UnknownFieldHandler, "onRead", "onWrite")),
  ];
  const bound = sometimes(() => withBinaryOptions(Strings, pick(random, OPTIONS), { fields: sometimes(fields) }));
  return { type: bound ?? Strings, undos: undos.filter(Boolean).reverse() };
}

test("a call goes by tables exactly where inspectCodecs says so", () => {
  // As in an app that keeps its word, the runtime and each class are first seen with no spy on them.
  whileInstalled({ tables }, () => Object.values(VARIANTS).map(({ Strings }) => inspectCodecs(Strings)));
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

const install = (settings) => onTestFinished(installCodecs(settings));
const typeOf = (Class = MessageType, ...more) => new Class("M", [{ no: 1, name: "s", kind: "scalar", T: 9 }, ...more]);
const reasonFor = (type) => inspectCodecs(type).reason;

test("it names the codec, each way, and the reason", () => {
  const { Strings, Simple } = VARIANTS["speed-bigint"];
  const ways = (reads, writes = reads) => ({ installed: true, codec: recommendedCodec().name, reads, writes });
  expect(inspectCodecs(Strings)).toMatchObject({
    installed: false,
    reason: "installCodecs() hasn't been called, or was undone",
  });
  expect(() => inspectCodecs({})).toThrow("Expected a message type");
  install();
  expect(inspectCodecs(Strings)).toEqual({ ...ways("generated code"), reason: "installCodecs() was not given tables" });
  install({ tables });
  expect([Strings, withBinaryOptions(Strings, {})].map(inspectCodecs)).toEqual([ways("table"), ways("table")]);
  expect(whileInstalled({ tables: false }, () => whileInstalled({ tables }, () => reasonFor(Strings)))).toBe(
    "installCodecs() was given tables: false",
  );
  install({ codec: pure, types: [Simple], fields: { "fixtures.Simple.s": new TextDecoder("gbk") } });
  const reason = "fixtures.Strings can hold a field that has a custom codec";
  expect(inspectCodecs(Strings)).toEqual({ ...ways("generated code", "table"), codec: "pureJsCodec", reason });
  install({ codec: { decode: String, encode: utf8 } });
  expect(inspectCodecs(typeOf())).toMatchObject({
    codec: "custom",
    reason: expect.stringContaining("a codec that isn't"),
  });
});

test("without tables it calls nothing of the app's", () => {
  const Disordered = class extends MessageType {};
  const methods = { create: vi.fn(), internalBinaryRead: vi.fn(), internalBinaryWrite: vi.fn() };
  Object.assign(Disordered.prototype, methods);
  install();
  inspectCodecs(
    new Disordered(
      "M",
      [2, 1].map((no) => ({ no, name: `s${no}`, kind: "scalar", T: 9 })),
    ),
  );
  expect(Object.values(methods).flatMap(({ mock }) => mock.calls)).toEqual([]);
});

test("a type stands aside for what it has of its own, and gets its table once that, or a full stack, is gone", () => {
  install({ tables });
  const Partly = class extends MessageType {
    create() {}
  };
  const [Spied, Reflecting] = [typeOf(), typeOf()];
  const spy = vi.spyOn(Spied, "internalBinaryRead");
  Reflecting.refBinWriter = new ReflectionBinaryWriter({ typeName: "M", fields: [] });
  expect([typeOf(Partly), Spied, Reflecting].map(reasonFor)).toEqual(
    ["a create", "an internalBinaryRead", "a refBinWriter"].map((what) => `M has ${what} of its own`),
  );
  spy.mockRestore();
  let isStackFull = true;
  const overflow = () => overflow() + 1;
  const Deep = typeOf(MessageType, { no: 2, name: "m", kind: "message", T: () => (isStackFull ? overflow() : Spied) });
  expect(countingGenerated(() => Deep.fromBinary(hex("0a 00")))).toBe(1);
  isStackFull = false;
  expect(countingGenerated(() => [Spied, Deep].map((type) => type.fromBinary(hex("0a 00"))))).toBe(0);
});

test("a later wrapper costs no table, nor does a second call over it, and it says so", () => {
  const M = typeOf();
  const undos = [installCodecs({ tables })];
  const spy = vi.spyOn(MessageType.prototype, "fromBinary");
  const observe = () => [inspectCodecs(M).reads, countingGenerated(() => M.fromBinary(hex("0a 00")))];
  const seen = [observe()];
  undos.push(installCodecs());
  seen.push(observe(), spy.mock.calls.length);
  undos.pop()();
  spy.mockRestore();
  undos.pop()();
  expect(seen).toEqual([["table", 0], ["table", 0], 2]);
});

test("restoring a spy from before the call takes our method off, which it says, and another call puts it back", () => {
  const spy = vi.spyOn(MessageType.prototype, "fromBinary");
  install({ tables });
  expect(reasonFor(typeOf())).toBe("MessageType's fromBinary has changed since installCodecs() first saw it");
  spy.mockRestore();
  expect(inspectCodecs(typeOf())).toMatchObject({
    installed: false,
    reason: expect.stringContaining("installCodecs() again"),
  });
  install();
  expect(inspectCodecs(typeOf())).toMatchObject({ installed: true, reads: "table" });
});
