// The text format is parsed by protobuf's own code: Go's in buf, and C++'s in protoc.
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { buf, includeDirectory, protosDirectory } from "@protobuf-ts-codecs/codegen";
import { binaryOptions, createBinaryOptions } from "protobuf-ts-codecs";
import { beforeEach, describe, expect, test } from "vitest";
import { codecFactories } from "../suite/harness.ts";
import { Strings } from "../support/fixtures.ts";
import { skipUnlessRequired } from "../support/hosts.ts";
import { GOOD_TEXTS } from "../support/samples.ts";

const fixtures = join(protosDirectory, "fixtures");
const list = [...GOOD_TEXTS, "Привет, 世界 😀 ".repeat(300)];
const message = Strings.create({ list, dictionary: { ключ: "値" } });

// Their own parsers turn these escapes into UTF-8.
const escaped = (text) =>
  [...text].map((character) => `\\U${character.codePointAt(0).toString(16).padStart(8, "0")}`).join("");
const textFormat = `${list.map((text) => `list: "${escaped(text)}"`).join("\n")} dictionary { key: "ключ" value: "値" }`;
const allOptions = [binaryOptions, ...codecFactories().map((factory) => createBinaryOptions(factory()))];

const convert = (from, to, input) =>
  buf(["convert", fixtures, "--type=fixtures.Strings", `--from=-#format=${from}`, `--to=-#format=${to}`], input);
const protoc = (action, input) =>
  execFileSync("protoc", [`-I${fixtures}`, `-I${includeDirectory}`, `--${action}=fixtures.Strings`, "strings.proto"], {
    input,
  });

describe.each([
  {
    program: "buf",
    encode: (text) => convert("txtpb", "binpb", text),
    decode: (bytes) => convert("binpb", "txtpb", bytes),
  },
  { program: "protoc", encode: (text) => protoc("encode", text), decode: (bytes) => protoc("decode", bytes) },
])("$program", ({ program, encode, decode }) => {
  beforeEach((context) => {
    if (program === "protoc" && spawnSync("protoc", ["--version"]).status !== 0)
      skipUnlessRequired("protoc is not installed: apt-get install protobuf-compiler.", context);
  });

  test("writes what we read and write", () => {
    const wire = new Uint8Array(encode(textFormat));
    for (const options of allOptions) {
      expect(Strings.fromBinary(wire, options)).toEqual(message);
      expect(Strings.toBinary(message, options)).toEqual(wire);
    }
  });

  test("reads what we write", () => {
    for (const options of allOptions)
      expect(Strings.fromBinary(encode(decode(Strings.toBinary(message, options))))).toEqual(message);
  });
});
