import { mock } from "node:test";
import { binaryReadOptions, MessageType } from "@protobuf-ts/runtime";
import { Contacts } from "@protobuf-ts-codecs/codegen/service/crm.ts";
import { FileService, Listing } from "@protobuf-ts-codecs/codegen/service/files.ts";
import {
  binaryOptions,
  createBinaryOptions,
  installCodecs,
  pureJsCodec,
  tables,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import sinon from "sinon";
import { describe, expect, onTestFinished, test } from "vitest";
import { Simple, Strings, Tree } from "../support/fixtures.ts";
import { WITH_TABLES, whileInstalled } from "../support/installed.ts";
import { stock } from "../support/stock.ts";
import { concat, field, hex, varint } from "../support/wire.ts";

const bad = hex("0a 01 80");
const preserving = pureJsCodec({ invalid: "preserve" });
const install = (settings) => onTestFinished(installCodecs(settings));
const runtime = () => [
  MessageType.prototype.fromBinary,
  MessageType.prototype.toBinary,
  binaryReadOptions().readerFactory,
];

test("calls undo in any order: the latest gives the codec, and their fields add up", () => {
  const before = runtime();
  const read = () =>
    Object.values(Strings.fromBinary(concat(bad, field(2, hex("80")), field(3, hex("80")))))
      .flat()
      .filter((value) => value?.length === 1);
  const first = installCodecs({
    codec: pureJsCodec(),
    types: [Strings],
    fields: { "fixtures.Strings.singular": windows1252Codec() },
  });
  const second = installCodecs({
    codec: preserving,
    types: [Strings],
    fields: { "fixtures.Strings.list": { decode: () => "L" } },
  });
  expect(read()).toEqual(["€", "L", "\udc80"]);
  first();
  first();
  expect(read()).toEqual(["\udc80", "L", "\udc80"]);
  second();
  expect(runtime()).toEqual(before);
  expect(read).toThrow("The encoded data was not valid");
});

test("a call's options and a bound type go over it, and its fields hold under any factory", () => {
  install({
    types: [Strings, FileService],
    fields: { "fixtures.Simple.s": windows1252Codec(), "files.Entry": preserving },
  });
  const lenient = createBinaryOptions(pureJsCodec());
  expect(Strings.fromBinary(bad, lenient).singular).toBe("\ufffd");
  expect(withBinaryOptions(Strings, lenient).fromBinary(concat(bad, field(9, bad)))).toMatchObject({
    singular: "\ufffd",
    items: [{ s: "€" }],
  });
  expect([Simple.fromBinary(bad, stock).s, Simple.toBinary({ s: "€", n: 0 }, stock)]).toEqual(["€", bad]);
  for (const key of ["fixtures.Simple", "fixtures.Simple.s"]) {
    expect(withBinaryOptions(Simple, {}, { fields: { [key]: preserving } }).fromBinary(bad).s).toBe("\udc80");
  }
  expect(Listing.fromBinary(field(1, bad)).items[0].name).toBe("\udc80");
});

test.each([
  [null, "takes { codec?"],
  [pureJsCodec(), "Write installCodecs({ codec })"],
  [{ tables: "no" }, "Expected false, or the tables"],
  [{ tables: true }, 'import { installCodecs, tables } from "protobuf-ts-codecs";\ninstallCodecs({ tables });'],
  [{ onBadText: "log" }, "onBadText?: function"],
  [binaryOptions, 'no setting "readerFactory"'],
  [{ codec: binaryOptions }, "Expected a codec"],
  [{ fields: { "fixtures.Simple.s": preserving } }, "Expected types"],
  [{ types: Simple }, "Expected types"],
  [{ types: [{}] }, "Expected types"],
  [{ types: [Simple], fields: new Map() }, "takes { codec?"],
  [{ types: [Strings], fields: { "fixtures.Tree.s": preserving } }, "as an Any's payload is, add it to types."],
  [{ types: [Strings], fields: { "fixtures.Strings.any": preserving } }, "payload, and add that type to types."],
  [{ types: [Simple], fields: { "Simple.s": preserving } }, 'The nearest is "fixtures.Simple.s"'],
])("wrong settings are a TypeError, and change nothing (%#)", (settings, message) => {
  const before = runtime();
  expect(() => installCodecs(settings)).toThrow(
    expect.objectContaining({ name: "TypeError", message: expect.stringContaining(message) }),
  );
  expect(runtime()).toEqual(before);
});

test.each([
  ["fixtures.Strings.nested.items[3].s", "fixtures.Simple.s"],
  ["nested.items.s", "fixtures.Simple.s"],
  ["list[0]", "fixtures.Strings.list"],
  ["dictionary[2].key", "fixtures.Strings.dictionary"],
  ["by_id[0].value.s", "fixtures.Simple.s"],
  ["wrapper.value", "fixtures.Strings.wrapper"],
  ["struct.fields[0].value.string_value", "fixtures.Strings.struct"],
])("the path %s, given as a key, is answered with the key %s, which is taken", (path, key) => {
  const settingsWith = (each) => ({ types: [Strings], fields: { [each]: preserving } });
  expect(() => installCodecs(settingsWith(path))).toThrow(`is a path. The key for that string is "${key}".`);
  install(settingsWith(key));
});

test("a bound service whose methods share a type names the key for a path once", () => {
  const bound = withBinaryOptions(Contacts, {});
  expect(() => withBinaryOptions(bound, {}, { fields: { name: preserving } })).toThrow(
    'The key for that string is "crm.Contact.name".',
  );
});

test("a path that leads to no string, or from two types to two, is not guessed at", () => {
  const installing = (path) => () => installCodecs({ types: [Simple, Tree], fields: { [path]: preserving } });
  expect(installing("items[0].n")).toThrow("is no message or field");
  expect(installing("s")).toThrow('"fixtures.Simple.s" or "fixtures.Tree.s".');
});

test("where it can't take, it throws and changes nothing", () => {
  const before = runtime();
  Object.defineProperty(MessageType.prototype, "toBinary", { writable: false });
  onTestFinished(() => Object.defineProperty(MessageType.prototype, "toBinary", { writable: true }));
  expect(() => installCodecs()).toThrow("doesn't let MessageType be changed");
  expect(runtime()).toEqual(before);
});

test.each([
  ["sinon", (...target) => sinon.stub(...target).returns({ s: "stubbed" }), () => sinon.restore()],
  ["node:test", (...target) => mock.method(...target, () => ({ s: "stubbed" })), () => mock.reset()],
])("a stub by %s after a first call is called, and can be restored", (_, stub, restore) => {
  for (const settings of [{}, { tables: false }, { tables }]) {
    whileInstalled(settings, () => {
      const read = () => Simple.fromBinary(hex("0a 01 61")).s;
      const first = read();
      stub(Simple, "internalBinaryRead");
      const stubbed = read();
      restore();
      expect([first, stubbed, read()]).toEqual(["a", "stubbed", "a"]);
    });
  }
});

describe.each(WITH_TABLES)("under tables (%#)", (settings) => {
  test("a getter that answers differently, or writes a message itself, still leaves a whole message", () => {
    install(settings);
    let reads = 0;
    const message = Object.defineProperty(Strings.create({ list: ["a", "б"] }), "singular", {
      get: () => "é".repeat(++reads * 40) + Simple.toBinary({ s: "x", n: reads }).length,
    });
    expect(Strings.fromBinary(Strings.toBinary(message))).toMatchObject({
      singular: expect.stringMatching(/^é+5$/),
      list: ["a", "б"],
    });
  });

  test("a cyclic message and one nested 10,000 deep fail as they do without it, and the next call works", () => {
    const cyclic = Tree.create();
    cyclic.items.push(cyclic, cyclic);
    let deep = Tree.create();
    const backwards = [];
    for (let level = 0; level < 10_000; level++) {
      deep = { ...Tree.create(), items: [deep] };
      backwards.push(...varint(backwards.length).reverse(), 0x2a);
    }
    const failures = (options) =>
      [
        () => Tree.toBinary(cyclic, options),
        () => Tree.toBinary(deep, options),
        () => Tree.fromBinary(new Uint8Array(backwards).reverse(), options),
      ].map((run) => {
        try {
          return typeof run();
        } catch (error) {
          return String(error);
        }
      });
    const expected = failures(binaryOptions);
    expect(expected[0]).toBe("RangeError: Maximum call stack size exceeded");
    whileInstalled(settings, () => {
      expect(failures()).toEqual(expected);
      expect(Tree.fromBinary(Tree.toBinary(Tree.create({ s: "next" }))).s).toBe("next");
    });
  });
});
