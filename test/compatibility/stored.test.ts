// Each stored-*.json holds what a release wrote, by the schema and the fields below. Never edit one.
import { readFileSync } from "node:fs";
import { MessageType } from "@protobuf-ts/runtime";
import {
  createBinaryOptions,
  createPooledWriterFactory,
  mixedTextFallback,
  recommendedCodec,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { describe, expect, test } from "vitest";
import { codecFactories } from "../suite/harness.ts";
import { EVERY_WAY, whileInstalled } from "../support/installed.ts";
import { POLICIES } from "../support/reference.ts";
import { observe } from "./program.ts";

const text = { kind: "scalar", T: 9 };
const map = { kind: "map", K: 9, V: text };
const many = (info) => ({ ...info, repeat: 2 });
const StringValue = new MessageType("google.protobuf.StringValue", [{ no: 1, name: "value", ...text }]);
const [self, wrapper] = [{ kind: "message" }, { kind: "message", T: () => StringValue }];
const legacy = { "M.legacy": windows1252Codec() };
const kept = { ...legacy, "M.kept": recommendedCodec({ invalid: "preserve" }) };
const mixed = { ...kept, "M.mixed": recommendedCodec({ invalid: "replace", fallback: mixedTextFallback() }) };

/** By commit: a message's fields, numbered from 1 unless they say, and their codecs. */
const SCHEMAS = {
  "5b4ae65": [{ name: text, tags: many(text), labels: map, child: { ...self, no: 16 } }, {}],
  "132649d": [{ name: text, legacy: text, labels: map, folders: many({ ...self, no: 17 }) }, legacy],
  "8e70c5a": [{ title: text, legacy: text, notes: map, shelves: many(self), count: { ...text, T: 13 } }, legacy],
  a39aaeb: [{ label: text, legacy: text, kept: many(text), notes: map, crates: many(self) }, kept],
  "4fb150c": [{ label: text, legacy: wrapper, kept: many(wrapper), mixed: text, parcels: many(self) }, mixed],
};

describe.each(Object.keys(SCHEMAS))("what %s stored", (commit) => {
  const [schema, fields] = SCHEMAS[commit];
  const infos = Object.entries(schema).map(([name, info], index) => ({ no: index + 1, name, T: () => M, ...info }));
  const M = new MessageType("M", infos);
  const { messages } = JSON.parse(readFileSync(new URL(`stored-${commit}.json`, import.meta.url), "utf8"));

  test.each(POLICIES)("under %s reads whole, and is still what is written", (invalid) => {
    const { written, base64, read } = messages[invalid];
    const expectSame = (type, options) => {
      expect(type.fromBinary(Buffer.from(base64, "base64"), options)).toEqual(read);
      expect(Buffer.from(type.toBinary(written, options)).toString("base64")).toBe(base64);
    };
    for (const codec of codecFactories().map((factory) => factory({ invalid }))) {
      const bound = withBinaryOptions(M, createBinaryOptions(codec), { fields });
      for (const options of [undefined, { writerFactory: createPooledWriterFactory(codec) }])
        expectSame(bound, options);
      for (const way of EVERY_WAY) whileInstalled({ ...way, codec, types: [M], fields }, () => expectSame(M));
    }
  });
});

test("a program that follows the manual sees what it always has", () => {
  // biome-ignore format: a line for each of its steps
  expect(observe()).toEqual([
    "read,high,3,1", "Utf8Error", true, true, "write,half,2,",
    "read,high,3,1", "a\ufffd", "A\ufffd", "10,3,239,191,189", "é", "a\udcff",
    ["stored.Entry.name", false], "a\ufffd",
    [{ path: "name", offset: 3, reason: "out-of-range" }], true, [2, 4], false, ["readerFactory", "writerFactory"], "pureJsCodec",
  ]);
});
