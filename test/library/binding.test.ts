import { binaryReadOptions, binaryWriteOptions } from "@protobuf-ts/runtime";
import { Chat, Note } from "@protobuf-ts-codecs/codegen/service/chat.ts";
import {
  binaryOptions,
  createBinaryOptions,
  pureJsCodec,
  setDefaultBinaryOptions,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { expect, test } from "vitest";
import { Simple } from "../support/fixtures.ts";
import { hex } from "../support/wire.ts";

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
