import { binaryReadOptions, binaryWriteOptions } from "@protobuf-ts/runtime";
import { Chat, Note } from "@protobuf-ts-codecs/codegen/service/chat.ts";
import { FileService } from "@protobuf-ts-codecs/codegen/service/files.ts";
import {
  binaryOptions,
  createBinaryInterceptor,
  createBinaryOptions,
  pureJsCodec,
  setDefaultBinaryOptions,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { expect, onTestFinished, test } from "vitest";
import { Simple } from "../support/fixtures.ts";
import { field, hex } from "../support/wire.ts";

const bad = hex("0a 01 ff");
const replacing = createBinaryOptions(pureJsCodec());
const preserving = createBinaryOptions(pureJsCodec({ invalid: "preserve" }));
const stockRefusal = "The encoded data was not valid for encoding utf-8";

test("a bound type starts from its options, merges a call's over them, and leaves the original alone", () => {
  const Bound = withBinaryOptions(Simple, { ...preserving, readUnknownField: "throw" });
  expect(Bound.toBinary(Bound.fromBinary(bad))).toEqual(bad);
  expect(Bound.fromBinary(bad, replacing).s).toBe("\ufffd");
  expect(Bound.fromBinary(bad, { readerFactory: undefined }).s).toBe("\udcff");
  expect(Bound.toBinary({ s: "\udcff", n: 0 }, { writeUnknownFields: false })).toEqual(bad);
  expect(Bound.toBinary({ s: "\udcff", n: 0 }, replacing)).toEqual(hex("0a 03 efbfbd"));
  expect(() => Bound.fromBinary(hex("18 01"), replacing)).toThrow("Unknown field 3");
  expect(withBinaryOptions(Bound, replacing).fromBinary(bad).s).toBe("\ufffd");
  expect([Bound.typeName, Bound.toJson(Bound.create({ n: 1 }))]).toEqual(["fixtures.Simple", { n: 1 }]);
  expect(() => Simple.fromBinary(bad)).toThrow(stockRefusal);
});

test("a bound service binds both types of every method, and leaves the original alone", () => {
  const Bound = withBinaryOptions(Chat, preserving);
  expect([Bound.typeName, ...Bound.methods.map((method) => method.localName)]).toEqual([
    "chat.Chat",
    "say",
    "listen",
    "dictate",
    "talk",
  ]);
  for (const { I, O, service } of Bound.methods) {
    expect(O.toBinary(I.fromBinary(bad))).toEqual(bad);
    expect(service).toBe(Bound);
  }
  expect(Chat.methods.every(({ I, service }) => I === Note && service === Chat)).toBe(true);
});

test("the wrong kind of argument is refused", () => {
  for (const wrong of [undefined, {}])
    expect(() => withBinaryOptions(wrong, binaryOptions)).toThrow("Expected a message type or a service type");
  for (const wrong of [undefined, null, pureJsCodec(), new TextEncoder()]) {
    expect(() => withBinaryOptions(Simple, wrong)).toThrow("Expected binary options");
    expect(() => setDefaultBinaryOptions(wrong)).toThrow("Expected binary options");
  }
});

test("defaults hold for every call, under a call's own options, and undo in any order", () => {
  const before = [{ ...binaryReadOptions() }, { ...binaryWriteOptions() }];
  const undoFirst = setDefaultBinaryOptions(replacing);
  const undoSecond = setDefaultBinaryOptions({ readerFactory: preserving.readerFactory });
  expect(Simple.fromBinary(bad, { readUnknownField: false }).s).toBe("\udcff");
  expect(Simple.fromBinary(bad, replacing).s).toBe("\ufffd");
  expect(binaryWriteOptions().writerFactory).toBe(replacing.writerFactory);
  undoFirst();
  undoFirst();
  expect(Simple.fromBinary(bad).s).toBe("\udcff");
  undoSecond();
  expect([binaryReadOptions(), binaryWriteOptions()]).toEqual(before);
});

test("defaults that can't be set are an error, and nothing changes", () => {
  const { readerFactory } = binaryReadOptions();
  Object.defineProperty(binaryWriteOptions(), "writerFactory", { writable: false });
  try {
    expect(() => setDefaultBinaryOptions(replacing)).toThrow("doesn't let its defaults be set");
    expect(binaryReadOptions().readerFactory).toBe(readerFactory);
  } finally {
    Object.defineProperty(binaryWriteOptions(), "writerFactory", { writable: true });
  }
});

test("a bound type with no factories of its own follows the defaults, even those set later", () => {
  const Bound = withBinaryOptions(Simple, {});
  expect(() => Bound.fromBinary(bad)).toThrow(stockRefusal);
  onTestFinished(setDefaultBinaryOptions(binaryOptions));
  expect(() => Bound.fromBinary(bad)).toThrow("The string is at s in fixtures.Simple.");
});

test("a service's keys are checked against all of its methods, and add up when it is bound again", () => {
  const first = withBinaryOptions(FileService, binaryOptions, { fields: { "files.Query.folder": pureJsCodec() } });
  const [{ I, O }] = withBinaryOptions(first, {}, { fields: { "files.LegacyTag": windows1252Codec() } }).methods;
  expect(I.fromBinary(bad).folder).toBe("\ufffd");
  expect(O.fromBinary(field(1, field(3, field(2, hex("80"))))).items[0].tags[0].value).toBe("€");
  expect(() => withBinaryOptions(FileService, {}, { fields: { "files.Entry.nmae": pureJsCodec() } })).toThrow(
    'that files.FileService can reach. The nearest is "files.Entry.name".',
  );
});

test("the interceptor swaps in bound methods, leaves other services alone, and refuses what would do nothing", () => {
  const Bound = withBinaryOptions(Chat, preserving);
  const { interceptUnary, interceptDuplex } = createBinaryInterceptor(Bound);
  const next = (...args) => args;
  expect(interceptUnary(next, Chat.methods[0], "input", "options")).toEqual([
    { ...Bound.methods[0], service: Chat },
    "input",
    "options",
  ]);
  expect(interceptDuplex(next, Chat.methods[3], "options")[0].O).toBe(Bound.methods[3].O);
  expect(interceptUnary(next, FileService.methods[0])[0]).toBe(FileService.methods[0]);
  for (const wrong of [Chat, Note, undefined, binaryOptions]) {
    expect(() => createBinaryInterceptor(wrong)).toThrow("Expected a service from withBinaryOptions()");
  }
  expect(() => createBinaryInterceptor(Bound, Bound)).toThrow("chat.Chat/Say is given twice");
});

test("a type's own factories hold unless the options name others, with names and fields too", () => {
  class Preserving extends Object.getPrototypeOf(Simple).constructor {
    #options = preserving;
    fromBinary(bytes, options) {
      return super.fromBinary(bytes, { ...this.#options, ...options });
    }
    toBinary(message, options) {
      return super.toBinary(message, { ...this.#options, ...options });
    }
  }
  for (const type of [Object.create(withBinaryOptions(Simple, preserving)), new Preserving()]) {
    const Bound = withBinaryOptions(type, { writeUnknownFields: false });
    expect(Bound.toBinary({ s: "M\udcfc", n: 0 })).toEqual(hex("0a 02 4d fc"));
    expect(Bound.fromBinary(bad).s).toBe("\udcff");
    expect(() => Bound.toBinary({ s: "\ud800", n: 0 })).toThrow("The string is at s in fixtures.Simple.");
    expect(withBinaryOptions(type, replacing).fromBinary(bad).s).toBe("\ufffd");
    expect(withBinaryOptions(type, {}, { fields: { "fixtures.Simple": windows1252Codec() } }).fromBinary(bad).s).toBe(
      "ÿ",
    );
    expect(Object.hasOwn(type, "internalBinaryRead") || Object.hasOwn(Simple, "internalBinaryRead")).toBe(false);
  }
});

test("the fields of two interceptors add up, and each keeps what earlier ones set", () => {
  const [first, second] = [{ "files.Query.folder": windows1252Codec() }, { "files.Entry.name": pureJsCodec() }].map(
    (fields) => createBinaryInterceptor(withBinaryOptions(FileService, binaryOptions, { fields })),
  );
  const changed = { ...FileService.methods[0], options: { traced: true } };
  const { I, O, options } = first.interceptUnary((method) => second.interceptUnary((last) => last, method), changed);
  expect([I.toBinary({ folder: "€" }), O.fromBinary(field(1, bad)).items[0].name, options]).toEqual([
    hex("0a 01 80"),
    "\ufffd",
    { traced: true },
  ]);
});
