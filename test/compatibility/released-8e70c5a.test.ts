// stored-8e70c5a.json holds what the third release wrote and did. Never edit it, or its program.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { installedUnder, observe, Shelf } from "./program-8e70c5a.ts";

const { observed, messages } = JSON.parse(readFileSync(new URL("stored-8e70c5a.json", import.meta.url), "utf8"));

test("the third release's program sees what it saw", () => {
  expect(observe()).toEqual(observed);
});

test.each(Object.keys(messages))(
  "bytes stored by installCodecs under %s read whole, and are still what is written",
  (policy) => {
    const { written, base64, read } = messages[policy];
    installedUnder(policy, () => {
      expect(Shelf.fromBinary(Buffer.from(base64, "base64"))).toEqual(read);
      expect(Buffer.from(Shelf.toBinary(written)).toString("base64")).toBe(base64);
    });
  },
);
