// Each stored*.json holds what a release wrote and did. Never edit one, or its program: a later release adds its own.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { WITH_TABLES, whileInstalled } from "../support/installed.ts";
import * as first from "./program.ts";
import * as fifth from "./program-4fb150c.ts";
import * as third from "./program-8e70c5a.ts";
import * as second from "./program-132649d.ts";
import * as fourth from "./program-a39aaeb.ts";

function plainAndInstalled(run) {
  run();
  for (const settings of WITH_TABLES) whileInstalled(settings, run);
}

/** `eachWay` calls `check` with every type and options that the release's program has for a policy. */
const RELEASES = [
  {
    file: "stored.json",
    program: first,
    eachWay: (policy, check) =>
      plainAndInstalled(() => first.optionsUnder(policy).map((options) => check(first.Entry, options))),
  },
  {
    file: "stored-132649d.json",
    program: second,
    eachWay: (policy, check) => plainAndInstalled(() => second.typesUnder(policy).map((type) => check(type))),
  },
  {
    file: "stored-8e70c5a.json",
    program: third,
    eachWay: (policy, check) => third.installedUnder(policy, () => check(third.Shelf)),
  },
  {
    file: "stored-a39aaeb.json",
    program: fourth,
    eachWay: (policy, check) =>
      [true, false].map((tables) => fourth.installedUnder(policy, tables, () => check(fourth.Crate))),
  },
  {
    file: "stored-4fb150c.json",
    program: fifth,
    eachWay: (policy, check) =>
      [true, false].map((tables) => fifth.installedUnder(policy, tables, () => check(fifth.Parcel))),
  },
];

describe.each(RELEASES)("$file", ({ file, program, eachWay }) => {
  const { observed, messages } = JSON.parse(readFileSync(new URL(file, import.meta.url), "utf8"));

  test("the release's program sees what it saw", () => {
    expect(program.observe()).toEqual(observed);
  });

  test.each(["throw", "replace", "preserve", "wtf8"])(
    "bytes stored under %s read whole, and are still what is written",
    (policy) => {
      const { written, base64, read } = messages[policy];
      expect.hasAssertions();
      eachWay(policy, (type, options) => {
        expect(type.fromBinary(Buffer.from(base64, "base64"), options)).toEqual(read);
        expect(Buffer.from(type.toBinary(written, options)).toString("base64")).toBe(base64);
      });
    },
  );
});
