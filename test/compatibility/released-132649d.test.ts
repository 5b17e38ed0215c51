// stored-132649d.json holds what the second release wrote and did. Never edit it, or its program.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { WITH_TABLES, whileInstalled } from "../support/installed.ts";
import { Entry, optionsUnder } from "./program.ts";
import { observe, typesUnder } from "./program-132649d.ts";

const stored = (name) => JSON.parse(readFileSync(new URL(name, import.meta.url), "utf8"));
const { observed, messages } = stored("stored-132649d.json");

test("the second release's program sees what it saw", () => {
  expect(observe()).toEqual(observed);
});

function expectStored(type, options, { written, base64, read }) {
  expect(type.fromBinary(Buffer.from(base64, "base64"), options)).toEqual(read);
  expect(Buffer.from(type.toBinary(written, options)).toString("base64")).toBe(base64);
}

test.each(Object.keys(messages))(
  "bytes stored under %s and Windows-1252 read whole, and are still what is written",
  (policy) => {
    for (const type of typesUnder(policy)) expectStored(type, undefined, messages[policy]);
  },
);

test.each(Object.keys(messages))("under installCodecs too, for both releases' bytes under %s", (policy) => {
  for (const settings of WITH_TABLES) {
    whileInstalled(settings, () => {
      for (const type of typesUnder(policy)) expectStored(type, undefined, messages[policy]);
      for (const options of optionsUnder(policy)) expectStored(Entry, options, stored("stored.json").messages[policy]);
    });
  }
});
