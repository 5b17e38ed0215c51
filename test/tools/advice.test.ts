// The manual's advice where it could go wrong: on Hermes, on the oldest runtime, inside an Any, and on the app's own text.
import { join } from "node:path";
import { currentNode } from "@protobuf-ts-codecs/engines";
import { describe, expect, test } from "vitest";
import { heavyTest } from "../support/full-run.ts";
import { needEngine } from "../support/hosts.ts";
import { blocks, blockWith, forBundle, IMPORT_ANY, withClaims } from "../support/manual.ts";
import { NODE_AND_HERMES, reportsOf } from "../support/on-engines.ts";
import { root } from "../support/project.ts";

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
      try { log(library.createBinaryOptions(codec)); } catch { report("refused"); }
      library.installCodecs({ codec });
      report(JSON.parse(log()).name === "M\\udcfcl");`;
    expect(await runAfter("toWellFormed(name)", code, context)).toEqual(["refused", true]);
  });

  test("findInvalidText must come before Any.pack, which has changed the text already", async (context) => {
    const code = `library.installCodecs();
      const entry = Entry.create({ name: "😀".slice(0, 1) });
      report([findInvalidText(Entry, entry).length, findInvalidText(Any, Any.pack(entry, Entry)).length]);`;
    expect(await runAfter("truncateUtf8(", code, context)).toEqual([[1, 0]]);
  });

  test("Any.pack writes by a bound type's codec, and not so for the plain type", async (context) => {
    const code = `const Bound = library.withBinaryOptions(files.Entry, library.createBinaryOptions(preserving));
      const pack = (type) => { try { return Array.from(Any.pack(type.create({ name: "\\udcfc" }), type).value); } catch { return []; } };
      report([pack(files.Entry).includes(0xfc), pack(Bound)]);`;
    expect(await runAfter("const chunks", code, context)).toEqual([[false, [0x0a, 0x01, 0xfc]]]);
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

  test("a stream that is cut anywhere, inside a length too, reads on from the noted position", async (context) => {
    const code = `for (const text of ["", "ü".repeat(70), "end"]) writer.bytes(Note.toBinary({ text, hops: 0 }, binaryOptions));
      const whole = writer.finish();
      for (let cut = 0; cut <= whole.length; cut++) {
        const lengths = [];
        let kept = [];
        for (const chunk of [whole.slice(0, cut), whole.slice(cut)]) {
          const bytes = Uint8Array.from([...kept, ...chunk]);
          const reader = binaryOptions.readerFactory(bytes);
          let noted = 0;
          try {
            for (; noted < reader.len; noted = reader.pos) lengths.push(Note.fromBinary(reader.bytes(), binaryOptions).text.length);
          } catch (error) { if (!(error instanceof RangeError)) throw error; }
          kept = Array.from(bytes.slice(noted));
        }
        report(lengths.join());
      }`;
    expect(new Set(await runAfter("const stream", code, context))).toEqual(new Set(["0,70,3"]));
  });
});
