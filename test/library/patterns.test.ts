// `packages/utf8/src/host/patterns.ts` says why.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { binaryOptions, findInvalidText, pureJsCodec, toWellFormed } from "protobuf-ts-codecs";
import { expect, test } from "vitest";
import { Simple } from "../support/fixtures.ts";
import { mishearingAt } from "../support/heard.ts";
import { misreadingAt } from "../support/mended.ts";
import { root } from "../support/project.ts";
import { differenceAt } from "../support/same-results.ts";

test("on V8, no read or write runs a regular expression of ours", () => {
  // As in older browsers. Each test file has a process of its own, so nothing needs these back.
  delete String.prototype.isWellFormed;
  delete String.prototype.toWellFormed;
  const { exec } = RegExp.prototype;
  const run = new Set();
  RegExp.prototype.exec = function (text) {
    run.add(String(this));
    return exec.call(this, text);
  };
  try {
    for (let seed = 0; seed < 100; seed++) for (const each of [differenceAt, mishearingAt, misreadingAt]) each(seed);
    const s = `${"a".repeat(2 ** 19)}\udcfc`;
    for (const use of [pureJsCodec().encode, toWellFormed]) use(s);
    findInvalidText(Simple, { s, n: 0 });
    binaryOptions.writerFactory().bytes(new Uint16Array(1));
  } finally {
    RegExp.prototype.exec = exec;
  }
  const dist = join(root, "dist");
  const files = readdirSync(dist).filter((name) => name.endsWith(".js"));
  const library = files.map((name) => readFileSync(join(dist, name), "utf8")).join("");
  // The tests' own helpers run some, which shows that they are seen.
  expect(run.size).toBeGreaterThan(0);
  expect([...run].filter((pattern) => library.includes(pattern))).toEqual([]);
});
