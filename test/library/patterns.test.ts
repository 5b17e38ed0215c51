// `packages/utf8/src/host/patterns.ts` says why.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  binaryOptions,
  findInvalidText,
  pureJsCodec,
  recommendedCodec,
  toWellFormed,
  windows1252Codec,
} from "protobuf-ts-codecs";
import { expect, test } from "vitest";
import { Simple } from "../support/fixtures.ts";
import { mishearingAt } from "../support/heard.ts";
import { misreadingAt } from "../support/mended.ts";
import { root } from "../support/project.ts";
import { differenceAt } from "../support/same-results.ts";

test("on V8, a read or a write runs no regular expression of ours that creating a codec hasn't run often", () => {
  // As in older browsers. Each test file has a process of its own, so nothing needs these back.
  delete String.prototype.isWellFormed;
  delete String.prototype.toWellFormed;
  const { exec } = RegExp.prototype;
  const [probed, run] = [[], new Set()];
  let note = (kind) => probed.push(kind);
  RegExp.prototype.exec = function (text) {
    // V8 compiles apart for text of one byte a unit, and of two.
    const units = String(text).split("");
    const width = units.some((unit) => unit > "\xff") ? 2 : 1;
    note(`${width}${this}`);
    return exec.call(this, text);
  };
  try {
    windows1252Codec();
    recommendedCodec({ invalid: "preserve" });
    note = (kind) => run.add(kind);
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
  const isCompiled = (kind) => probed.filter((each) => each === kind).length > 2;
  expect([...run].filter((kind) => library.includes(kind.slice(1)) && !isCompiled(kind))).toEqual([]);
});
