// Realms with frozen prototypes, or no setter for them. Each case runs in a process of its own.
import { join } from "node:path";
import { bundleSource, currentNode } from "@protobuf-ts-codecs/engines";
import { describe, expect, test } from "vitest";
import { run } from "../support/commands.ts";
import { reportsOf } from "../support/on-engines.ts";
import { root, scratchFolder, writeFiles } from "../support/project.ts";

const scratch = scratchFolder();
const here = join(root, "test");

/** Takes the library and the runtime, and returns what it saw as JSON. */
const PROGRAM = `(library, { MessageType }) => {
  const text = { kind: "scalar", T: 9 };
  const M = new MessageType("M", [{ no: 1, name: "s", ...text }, { no: 3, name: "tags", kind: "map", K: 9, V: text }]);
  const entry = (key) => Uint8Array.of(0x1a, key.length + 5, 0x0a, key.length, ...[...key].map((c) => c.charCodeAt(0)), 0x12, 1, 0x76);
  const outcome = (run) => {
    try { return run(); } catch (error) { return [error.name, error instanceof library.Utf8Error, error.path, error.offset]; }
  };
  return JSON.stringify([{ tables: library.tables }, {}].map((settings) => {
    const undo = library.installCodecs(settings);
    const s = "é😀".repeat(400);
    const seen = {
      way: library.inspectCodecs(M).reads,
      good: M.fromBinary(M.toBinary({ s, tags: {} })).s === s,
      bad: outcome(() => M.fromBinary(Uint8Array.of(0x0a, 1, 0xff))),
      proto: outcome(() => Object.entries(M.fromBinary(entry("__proto__")).tags)),
      toString: outcome(() => Object.entries(M.fromBinary(entry("toString")).tags)),
    };
    undo();
    return seen;
  }));
}`;

const expected = (toStringKey) =>
  ["table", "generated code"].map((way) => ({
    way,
    good: true,
    bad: ["Utf8Error", true, "s", 2],
    proto: [["__proto__", "v"]],
    toString: toStringKey,
  }));
const KEPT = [["toString", "v"]];
const runModule = (source) => JSON.parse(run(process.execPath, ["--input-type=module", "-e", source], here));

describe.each(["js", "cjs"])("the build in dist/index.%s", (extension) => {
  const library = JSON.stringify(join(root, `dist/index.${extension}`));
  const seenAfter = (setUp) =>
    runModule(`${setUp};
      const [library, runtime] = [await import(${library}), await import("@protobuf-ts/runtime")];
      console.log((${PROGRAM})(library, runtime));`);

  test.each(["{}", '{ overrideTaming: "min" }'])("works after lockdown(%s)", (options) => {
    expect(seenAfter(`import "ses"; lockdown(${options})`)).toEqual(expected(KEPT));
  });

  test("works inside a Compartment", async () => {
    const source = `"use strict"; globalThis.seen = (${PROGRAM})(require(${library}), require("@protobuf-ts/runtime"));`;
    writeFiles(scratch, { [extension]: `${await bundleSource(source, here, { minify: true })};globalThis.seen` });
    const program = `import "ses"; import { readFileSync } from "node:fs"; lockdown();
      console.log(new Compartment().evaluate(readFileSync(${JSON.stringify(join(scratch, extension))}, "utf8")));`;
    expect(runModule(program)).toEqual(expected(KEPT));
  });

  test("with plainly frozen prototypes an error is whole, and a key that can't be set is refused", () => {
    const freezing = `await import(${library}); [Error, TypeError, Object].forEach((each) => Object.freeze(each.prototype))`;
    expect(seenAfter(freezing)).toEqual(expected(["TypeError", false, null, null]));
  });
});

const withM = (script) =>
  runModule(`import * as library from "protobuf-ts-codecs";
    import { binaryReadOptions, binaryWriteOptions, MessageType } from "@protobuf-ts/runtime";
    const { binaryOptions, installCodecs, inspectCodecs, withBinaryOptions } = library;
    const M = new MessageType("M", [{ no: 1, name: "s", kind: "scalar", T: 9 }]);
    const state = () => [MessageType.prototype.fromBinary, binaryReadOptions().readerFactory, binaryWriteOptions().writerFactory];
    const before = state();
    const isUnchanged = () => state().every((each, index) => each === before[index]);
    const problem = (run) => { try { run(); } catch (error) { return error.message; } };
    console.log(JSON.stringify((() => { ${script} })()));`);

test("binaryOptions that is frozen through and through installs, with tables", () => {
  const script = `[binaryOptions, ...Object.values(binaryOptions)].forEach(Object.freeze);
    const undo = installCodecs({ tables: library.tables });
    const { reads, writes } = inspectCodecs(M);
    undo();
    return [reads, writes, isUnchanged()];`;
  expect(withM(script)).toEqual(["table", "table", true]);
});

test.each(["binaryReadOptions()", "binaryWriteOptions()", "binaryReadOptions", "MessageType", "MessageType.prototype"])(
  "with %s frozen, installing throws and changes nothing, and the advice works",
  (frozen) => {
    const script = `Object.freeze(${frozen});
      return [problem(installCodecs), isUnchanged(), problem(() => withBinaryOptions(M, binaryOptions).fromBinary(Uint8Array.of(10, 1, 255)))];`;
    expect(withM(script)).toEqual([
      expect.stringMatching(/Use withBinaryOptions\(\) instead\.$/),
      true,
      expect.stringMatching(/The string is at s in M\.$/),
    ]);
  },
);

test.for([
  ["delete", ["__proto__"]],
  ["throw", []],
])('under --disable-proto=%s, a Struct with the key "__proto__" reads, and lists %j', async ([mode, keys]) => {
  const source = `import { Struct } from "@protobuf-ts-codecs/codegen/speed-string/google/protobuf/struct.ts";
    import { installCodecs, tables } from "protobuf-ts-codecs";
    import { field, hex, utf8 } from "./support/wire.ts";
    for (const settings of [{}, { tables }]) {
      installCodecs(settings);
      const { fields } = Struct.fromBinary(field(1, field(1, utf8("__proto__")), field(2, hex("20 01"))));
      report([Object.keys(fields), fields.__proto__.kind.boolValue]);
    }`;
  const seen = [keys, true];
  expect(await reportsOf({ ...currentNode, args: [`--disable-proto=${mode}`] }, source)).toEqual([seen, seen]);
});
