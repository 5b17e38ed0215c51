// The manual's advice where it could go wrong: on Hermes, on the oldest runtime, inside an Any, and on the app's own text.
import { join } from "node:path";
import { Listing } from "@protobuf-ts-codecs/codegen/service/files.ts";
import { currentNode } from "@protobuf-ts-codecs/engines";
import { binaryOptions, windows1252Codec, withBinaryOptions } from "protobuf-ts-codecs";
import { describe, expect, test } from "vitest";
import { edited } from "../support/edited.ts";
import { VARIANTS } from "../support/fixtures.ts";
import { heavyTest } from "../support/full-run.ts";
import { needEngine } from "../support/hosts.ts";
import { whileInstalled } from "../support/installed.ts";
import { blocks, blockWith, forBundle, IMPORT_ANY, withClaims } from "../support/manual.ts";
import { NODE_AND_HERMES, reportsOf } from "../support/on-engines.ts";
import { root } from "../support/project.ts";
import { concat, field, hex, utf8 } from "../support/wire.ts";

const REPORT_CLAIMS = `
  function claims(actual, expected) { report([actual, expected]); }
  function claimsError(act, words) {
    try { act(); report(["no error", words]); } catch ({ message }) { report([message.includes(words) ? words : message, words]); }
  }`;

async function expectClaimsHold(engine, code, buildOptions) {
  const reports = await reportsOf(engine, REPORT_CLAIMS + forBundle(withClaims(code)), buildOptions);
  expect(reports).toHaveLength(code.match(/; \/\/ (=>|throws) /g)?.length ?? 0);
  for (const [actual, expected] of reports) expect(actual, code).toEqual(expected);
}

test("every block holds on the oldest runtime in the peer range", async () => {
  const alias = { "@protobuf-ts/runtime": join(root, "test/node_modules/runtime-oldest") };
  for (const [, code] of blocks) await expectClaimsHold(currentNode, code, { alias, platform: "node" });
});

// The recipe on another library needs its build for React Native, and `legacy-recipes.test.ts` runs it by Metro.
heavyTest.for(NODE_AND_HERMES.filter(({ reactNative }) => reactNative))(
  "every block that claims a result holds on $title",
  async (engine, context) => {
    needEngine(engine, context);
    for (const [, code] of blocks)
      if (code.includes("; // => ") && !code.includes("@exodus")) await expectClaimsHold(engine, code);
  },
);

describe.for(NODE_AND_HERMES)("on $title", (engine) => {
  /** Runs the manual's block that holds `words`, and then `code`. */
  function runAfter(words, code, context) {
    needEngine(engine, context);
    const imports = forBundle(`${IMPORT_ANY} import * as files from "./generated/files";`);
    const latin1 =
      'const latin1Any = { typeUrl: "x/files.Entry", value: Uint8Array.of(0x0a, 0x03, 0x4d, 0xfc, 0x6c) };';
    return reportsOf(
      engine,
      `${imports} import * as library from "protobuf-ts-codecs"; ${latin1} ${blockWith(words)} ${code}`,
    );
  }

  test.for([
    ["const latin1 = ", "M\ufffdl"],
    ["setDefaultBinaryOptions(", "M\ufffdl"],
    ["const tolerant", "Mül"],
  ])("the set-up with %s reaches into an Any, and the app reads what it wrote", async ([words, read], context) => {
    const code = `report(Any.unpack(latin1Any, files.Entry).name);
      for (const name of ["MÃ¼l München 😀", "\\ufeff\\ufffd", "😀".slice(0, 1)])
        report(Any.unpack(Any.pack(files.Entry.create({ name }), files.Entry), files.Entry).name);`;
    expect(await runAfter(words, code, context)).toEqual([read, "MÃ¼l München 😀", "\ufeff\ufffd", "\ufffd"]);
  });

  test("toJsonString takes an Any's preserved text by the installed codec, and not by options", async (context) => {
    const code = `const codec = recommendedCodec({ invalid: "preserve" });
      const log = (options) => Any.toJsonString(latin1Any, { ...options, typeRegistry: [files.Entry] });
      try { log(library.createBinaryOptions(codec)); } catch ({ message }) { report(/not valid|TextDecoder|Invalid byte/.test(message) || message); }
      library.installCodecs({ codec });
      report(JSON.parse(log()).name === "M\\udcfcl");`;
    expect(await runAfter("toWellFormed(name)", code, context)).toEqual([true, true]);
  });

  test("findInvalidText must come before Any.pack, which has changed the text already", async (context) => {
    const code = `library.installCodecs();
      const entry = Entry.create({ name: "😀".slice(0, 1) });
      report([findInvalidText(Entry, entry).length, findInvalidText(Any, Any.pack(entry, Entry)).length]);`;
    expect(await runAfter("truncateUtf8(", code, context)).toEqual([[1, 0]]);
  });

  test("Any.pack writes by a bound type's codec, and not so for the plain type", async (context) => {
    const code = `const Bound = library.withBinaryOptions(files.Entry, library.createBinaryOptions(preserving));
      const pack = (type) => Array.from(Any.pack(type.create({ name: "\\udcfc" }), type).value);
      library.installCodecs();
      report([pack(files.Entry), pack(Bound)]);`;
    expect(await runAfter("const chunks", code, context)).toEqual([
      [
        [0x0a, 3, 0xef, 0xbf, 0xbd],
        [0x0a, 1, 0xfc],
      ],
    ]);
  });

  test("text joins again wherever it was split", async (context) => {
    const code = `const whole = preserving.encode("\\ufeffaü€😀\\ufffd");
      for (let first = 0; first <= whole.length; first++)
        for (let second = first; second <= whole.length; second++) {
          const parts = [whole.slice(0, first), whole.slice(first, second), whole.slice(second)];
          report(recommendedCodec().decode(preserving.encode(parts.map((part) => preserving.decode(part)).join(""))));
        }`;
    expect(new Set(await runAfter("const chunks", code, context))).toEqual(new Set(["\ufeffaü€😀\ufffd"]));
  });

  test("a stream may be split anywhere, and one that is cut or has a damaged length is an error", async (context) => {
    const code = `const writer = binaryOptions.writerFactory();
      for (const length of [0, 140, 3]) writer.bytes(new Uint8Array(length));
      const whole = writer.finish();
      const read = (...chunks) => {
        const lengths = [], { push, end } = splitter(({ length }) => lengths.push(length));
        try { chunks.forEach(push); end(); return lengths.join(); } catch ({ message }) { return message; }
      };
      for (let cut = 0; cut <= whole.length; cut++) report(read(whole.slice(0, cut), whole.slice(cut)));
      for (const chunk of [whole.slice(0, 2), whole.slice(0, -1), [0x80, 0x80, 0x80, 0x80, 0x10], Array(11).fill(0x80)]) report(read(Uint8Array.from(chunk)));`;
    expect([...new Set(await runAfter("const stream", code, context))]).toEqual([
      "0,140,3",
      "The stream ends inside a record",
      "A record is too long",
    ]);
  });

  test("a stream goes on past a record that throws, and reads by the app's codec", async (context) => {
    const code = `const wire = Uint8Array.of(3, 0x0a, 1, 0x61, 3, 0x0a, 1, 0xfc, 3, 0x0a, 1, 0x62);
      const read = (size) => {
        const seen = [], { push, end } = splitter((bytes) => seen.push(Note.fromBinary(bytes).text), ({ name }) => seen.push(name));
        for (let at = 0; at < wire.length; at += size) push(wire.subarray(at, at + size));
        end();
        return seen.join();
      };
      report([1, 5, 12].map(read));
      library.installCodecs({ codec: library.recommendedCodec({ invalid: "replace" }) });
      report(read(12));
      // The recipe's own handler.
      push(wire);
      report(texts.slice(1));`;
    expect(await runAfter("const stream", code, context)).toEqual([
      Array(3).fill("a,Utf8Error,b"),
      "a,\ufffd,b",
      ["a", "\ufffd", "b"],
    ]);
  });

  test("a stream copies each byte of a large record once, however small the chunks", async (context) => {
    const source = `${edited(blockWith("const stream"), "65536", "2 ** 22")}
      const body = new Uint8Array(3e6).map((_, index) => index % 251);
      const wire = binaryOptions.writerFactory().bytes(body).finish();
      const methods = Object.getPrototypeOf(Uint8Array.prototype), { set, slice } = methods;
      let copied = 0;
      methods.set = function (from, at) { copied += from.length; return set.call(this, from, at); };
      methods.slice = function (from, to) { const copy = slice.call(this, from, to); copied += copy.length; return copy; };
      const large = splitter((bytes) => report([bytes.length, bytes.every((byte, index) => byte === body[index])]));
      for (let at = 0; at < wire.length; at += 1000) large.push(wire.subarray(at, at + 1000));
      large.end();
      report(copied);`;
    expect(await reportsOf(needEngine(engine, context), source)).toEqual([[3e6, true], 3e6]);
  });

  test("the renaming codec keeps the app's policy for a Struct's other keys", async (context) => {
    const code = "report(Object.keys(Struct.fromBinary(Uint8Array.of(0x0a, 3, 0x0a, 1, 0xfc)).fields));";
    expect(await runAfter("const renaming", code, context)).toEqual([["\ufffd"]]);
  });

  test("the renamed key of a Struct meets no other key", async (context) => {
    const code = `const keys = ["__proto__", "__proto___", "__proto_"].map((key) => renaming.decode(encode(key)));
      report([keys, keys.map((key) => decode(renaming.encode(key)))].join(";"));`;
    expect(await runAfter("const renaming", code, context)).toEqual([
      "__proto___,__proto____,__proto_;__proto__,__proto___,__proto_",
    ]);
  });

  test("repairing a record forwards the bad bytes in an Any and in an unknown field", async (context) => {
    const code = `const wire = Uint8Array.from([...Any.toBinary(latin1Any), 0x7a, 1, 0xfc]);
      report(Any.toBinary(Any.fromBinary(wire)).join() === wire.join());`;
    expect(await runAfter("const tolerant", code, context)).toEqual([true]);
  });
});

test("the test of the promise for tables fails in an app that has broken it", async () => {
  const redacting = `import { MessageType } from "@protobuf-ts/runtime";
    const { toBinary } = MessageType.prototype;
    MessageType.prototype.toBinary = function () { return toBinary.call(this, this.create()); };`;
  const [, code] = blocks.find(([, text]) => text.includes("byTables"));
  const [, [actual, expected]] = await reportsOf(currentNode, REPORT_CLAIMS + forBundle(redacting + withClaims(code)));
  expect(actual).not.toEqual(expected);
});

describe("what the manual says of the edges", () => {
  const { Tree, WellKnown } = VARIANTS["speed-bigint"];

  test("a map's well-known values are covered by their type's own field, and not by the map's key", () => {
    const wire = field(7, field(1, [0x61]), field(2, field(1, [0xfc])));
    const readUnder = (key) =>
      withBinaryOptions(WellKnown, binaryOptions, { fields: { [key]: windows1252Codec() } }).fromBinary(wire);
    expect(() => readUnder("fixtures.WellKnown.by_name")).toThrow("Invalid UTF-8");
    expect(readUnder("google.protobuf.StringValue.value").byName.a.value).toBe("ü");
  });

  test('clone and JSON make a message under the key "__proto__" the prototype of their map', () => {
    const wire = concat(...["a", "__proto__"].map((key) => field(4, field(1, utf8(key)), field(2, hex("10 07")))));
    const read = whileInstalled({}, () => Tree.fromBinary(wire));
    const maps = [read, Tree.clone(read), Tree.toJson(read), Tree.fromBinary(wire)].map(({ kids }) => kids);
    expect(maps.map((map) => Object.getPrototypeOf(map).n)).toEqual([undefined, 7, 7, 7]);
  });

  test.each([
    ["a bad string before an early end fails first", Listing, "0a c8 01 0a 01 fc", "Invalid UTF-8 at offset 5"],
    [
      "zeros after a message are an illegal tag",
      Tree,
      "10 07 00 00",
      "illegal tag: field no 0 wire type 0 at offset 2",
    ],
  ])("%s", (_, type, bytes, words) => {
    expect(() => whileInstalled({}, () => type.fromBinary(hex(bytes)))).toThrow(words);
  });
});
