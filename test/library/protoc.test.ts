import { join } from "node:path";
import { includeDirectory, protoc, protosDirectory } from "@protobuf-ts-codecs/codegen";
import { binaryOptions, createBinaryOptions } from "protobuf-ts-codecs";
import { expect, test } from "vitest";
import { codecFactories } from "../suite/harness.ts";
import { Strings } from "../support/fixtures.ts";
import { GOOD_TEXTS } from "../support/samples.ts";

const schema = [`-I${join(protosDirectory, "fixtures")}`, `-I${includeDirectory}`, "strings.proto"];
const list = [...GOOD_TEXTS, "Привет, 世界 😀 ".repeat(300)];
const message = Strings.create({ list, dictionary: { ключ: "値" } });

// protoc's own parser turns these escapes into UTF-8.
const escaped = (text) =>
  [...text].map((character) => `\\U${character.codePointAt(0).toString(16).padStart(8, "0")}`).join("");
const textFormat = `${list.map((text) => `list: "${escaped(text)}"`).join("\n")} dictionary { key: "ключ" value: "値" }`;
const allOptions = [binaryOptions, ...codecFactories().map((factory) => createBinaryOptions(factory()))];

test("we read and write what protoc --encode writes", () => {
  const wire = new Uint8Array(protoc([...schema, "--encode=fixtures.Strings"], textFormat));
  for (const options of allOptions) {
    expect(Strings.fromBinary(wire, options)).toEqual(message);
    expect(Strings.toBinary(message, options)).toEqual(wire);
  }
});

test("protoc --decode reads what we write", () => {
  for (const options of allOptions) {
    const printed = protoc([...schema, "--decode=fixtures.Strings"], Strings.toBinary(message, options));
    expect(Strings.fromBinary(protoc([...schema, "--encode=fixtures.Strings"], printed))).toEqual(message);
  }
});
