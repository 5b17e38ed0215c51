// One process that loads both our ESM and our CommonJS build, or two versions.
import { createRequire } from "node:module";
import { join } from "node:path";
import { bundleSource } from "@protobuf-ts-codecs/engines";
import { expect, test } from "vitest";
import { edited } from "../support/edited.ts";
import { readManifest, root } from "../support/project.ts";
import { hex } from "../support/wire.ts";

const require = createRequire(join(root, "package.json"));
const { MessageType, binaryReadOptions } = require("@protobuf-ts/runtime");
const builds = [await import(join(root, "dist/index.js")), require("./dist/index.cjs")];
const M = new MessageType(
  "M",
  [1, 2].map((no) => ({ no, name: `s${no}`, kind: "scalar", T: 9 })),
);
const bad = hex("0a 01 ff");
const bothWays = test.each([builds, [...builds].reverse()]);

bothWays("each knows the other's errors, and a subclass knows only its own (%#)", (one, other) => {
  expect(one.Utf8Error).not.toBe(other.Utf8Error);
  expect(() => M.fromBinary(bad, one.binaryOptions)).toThrow(
    expect.toSatisfy((error) => error instanceof other.Utf8Error),
  );
  class Own extends one.Utf8Error {}
  const fault = { direction: "read", reason: "truncated", offset: 0, fieldNumber: 1 };
  const values = [new Own("", fault), new one.Utf8Error("", fault), new TypeError(), { name: "Utf8Error" }, null, 1];
  expect(values.map((value) => value instanceof other.Utf8Error)).toEqual([true, true, false, false, false, false]);
  expect(values.map((value) => value instanceof Own)).toEqual([true, false, false, false, false, false]);
});

bothWays("neither undoes the other's defaults (%#)", (one, other) => {
  const before = binaryReadOptions().readerFactory;
  const undoOne = one.setDefaultBinaryOptions(one.binaryOptions);
  const undoOther = other.setDefaultBinaryOptions(other.createBinaryOptions(other.pureJsCodec()));
  undoOne();
  expect(M.fromBinary(bad).s1).toBe("\ufffd");
  undoOther();
  expect(binaryReadOptions().readerFactory).toBe(before);
});

bothWays("each takes the other's codecs, options and bound types (%#)", (one, other) => {
  const first = one.withBinaryOptions(M, other.createBinaryOptions(one.recommendedCodec()));
  expect(() => first.fromBinary(bad)).toThrow(expect.objectContaining({ path: "s1", offset: 2 }));
  const bind = (build, type, invalid) =>
    build.withBinaryOptions(type, {}, { fields: { "M.s1": one.pureJsCodec({ invalid }) } });
  expect(bind(other, bind(one, first, "replace"), "preserve").fromBinary(bad).s1).toBe("\udcff");
});

bothWays("they share one installation (%#)", (one, other) => {
  const { fromBinary } = MessageType.prototype;
  const undoOne = one.installCodecs({ types: [M], fields: { "M.s1": one.windows1252Codec() } });
  const undoOther = other.installCodecs({ codec: other.pureJsCodec() });
  expect(M.fromBinary(hex("0a 01 80 12 01 80"))).toEqual({ s1: "€", s2: "\ufffd" });
  undoOne();
  expect([M.fromBinary(bad).s1, M.toBinary({ s1: "é", s2: "" })]).toEqual(["\ufffd", hex("0a 02 c3 a9")]);
  undoOther();
  expect(MessageType.prototype.fromBinary).toBe(fromBinary);
});

bothWays('a type bound by one keeps a "__proto__" key under the other\'s installation (%#)', (one, other) => {
  const Tags = new MessageType("Tags", [{ no: 3, name: "tags", kind: "map", K: 9, V: { kind: "scalar", T: 9 } }]);
  const wire = Buffer.from("\x1a\x0e\x0a\x09__proto__\x12\x01v");
  const undo = other.installCodecs({ codec: new TextDecoder() });
  expect(Object.keys(one.withBinaryOptions(Tags, {}).fromBinary(wire).tags)).toEqual(["__proto__"]);
  undo();
});

bothWays(
  'the stand-in for "__proto__" stays in no result, whichever build has looked at the type (%#)',
  (one, other) => {
    const Tags = new MessageType("Tags", [{ no: 3, name: "tags", kind: "map", K: 9, V: { kind: "scalar", T: 9 } }]);
    const undo = one.installCodecs({ tables: one.tables });
    other.inspectCodecs(Tags);
    // A table gives up at the unknown field, since the call has a function for it.
    const { tags } = Tags.fromBinary(Buffer.from("\x1a\x0b\x0a\x09__proto__\x08\x01"), { readUnknownField() {} });
    undo();
    expect(Object.keys(tags)).toEqual(["__proto__"]);
  },
);

bothWays(
  "a fallback from the other build is heard once, with its path, though a table gives up later (%#)",
  (one, other) => {
    const paths = [];
    const fallback = other.pureJsCodec({ onInvalid: ({ path }) => paths.push(path) });
    const undo = one.installCodecs({ tables: other.tables, codec: one.recommendedCodec({ fallback }) });
    expect(() => M.fromBinary(hex("0a 01 ff 12"))).toThrow("premature EOF");
    undo();
    expect(paths).toEqual(["s1"]);
  },
);

bothWays("the listeners of both hear the codecs of both, once each (%#)", (one, other) => {
  const heard = [];
  const listening = (name) => ({ onBadText: ({ field }) => heard.push(`${name} ${field}`) });
  const undoOne = one.installCodecs({ ...listening("one"), types: [M], fields: { "M.s1": other.pureJsCodec() } });
  const undoOther = other.installCodecs({ ...listening("other"), codec: other.pureJsCodec() });
  M.fromBinary(hex("0a 01 ff 12 01 ff"));
  one.withBinaryOptions(M, one.binaryOptions).toBinary({ s1: "", s2: "\ud800" });
  undoOne();
  undoOther();
  expect(heard.join()).toBe("one M.s1,other M.s1,one M.s2,other M.s2,one M.s2,other M.s2");
});

async function anotherVersion() {
  const options = { format: "cjs", external: ["@protobuf-ts/runtime"] };
  const code = await bundleSource('export * from "./dist/index.js";', root, options);
  const module = {};
  new Function("module", "require", edited(code, `protobuf-ts-codecs@${readManifest().version}`, "another"))(
    module,
    require,
  );
  return module.exports;
}

test("beside another version, both install, each one's fields hold, and they undo in either order", async () => {
  const versions = [builds[1], await anotherVersion()];
  const state = () => [binaryReadOptions().readerFactory, M.fromBinary(hex("0a 01 61"))];
  const before = state();
  const expectPreserved = (...indexes) => {
    const texts = [0, 1].map((index) => (indexes.includes(index) ? "\udcff" : "\ufffd"));
    const wire = texts.map((text, index) => `${index ? 12 : "0a"} ${text === "\udcff" ? "01 ff" : "03 ef bf bd"}`);
    expect(Object.values(M.fromBinary(hex("0a 01 ff 12 01 ff")))).toEqual(texts);
    expect(M.toBinary({ s1: "\udcff", s2: "\udcff" })).toEqual(hex(wire.join()));
  };
  const install = (index) => {
    const { installCodecs, recommendedCodec } = versions[index];
    const fields = { [`M.s${index + 1}`]: recommendedCodec({ invalid: "preserve" }) };
    return installCodecs({ codec: recommendedCodec({ invalid: "replace" }), types: [M], fields });
  };
  for (const [first, firstUndone] of ["00", "01", "10", "11"].map((pair) => [...pair].map(Number))) {
    const undos = { [first]: install(first), [1 - first]: install(1 - first) };
    expectPreserved(0, 1);
    undos[firstUndone]();
    expectPreserved(1 - firstUndone);
    undos[1 - firstUndone]();
    expect(state()).toEqual(before);
  }
  expect(() => M.fromBinary(bad, versions[1].binaryOptions)).toThrow(versions[0].Utf8Error);
  expect(() => versions[0].installCodecs({ tables: versions[1].tables })).toThrow("the tables of this package");
});
