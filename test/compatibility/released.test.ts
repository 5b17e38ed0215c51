// stored.json holds what the first release, 5b4ae65, wrote and did. Never edit this folder's files: a later release adds its own.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Entry, observe, optionsUnder } from "./program.ts";

const { observed, messages } = JSON.parse(readFileSync(new URL("stored.json", import.meta.url), "utf8"));

test("the first release's program sees what it saw", () => {
  expect(observe()).toEqual(observed);
});

test.each(["throw", "replace", "preserve", "wtf8"])(
  "bytes stored under %s read whole, and are still what is written",
  (policy) => {
    const { written, base64, read } = messages[policy];
    for (const options of optionsUnder(policy)) {
      expect(Entry.fromBinary(Buffer.from(base64, "base64"), options)).toEqual(read);
      expect(Buffer.from(Entry.toBinary(written, options)).toString("base64")).toBe(base64);
    }
  },
);
