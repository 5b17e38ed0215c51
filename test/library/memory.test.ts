// What a long string allocates, and what a write keeps. These count bytes, and time nothing.
import { bundleSource, currentNode, lowerFor, runScript } from "@protobuf-ts-codecs/engines";
import { createBinaryOptions, recommendedCodec } from "protobuf-ts-codecs";
import { expect, test } from "vitest";
import { countAllocations } from "../../bench/src/growth/count-allocations.ts";
import { codecFactories } from "../suite/harness.ts";
import { Strings } from "../support/fixtures.ts";
import { needEngine } from "../support/hosts.ts";
import { whileInstalled } from "../support/installed.ts";
import { reportsOf } from "../support/on-engines.ts";
import { root } from "../support/project.ts";

const UNITS = 2 ** 21;

test.each([
  ["ASCII", "a".repeat(UNITS), UNITS],
  ["CJK", "語".repeat(UNITS), 3 * UNITS],
  ["emoji", `a${"😀".repeat(UNITS / 2)}`, 2 * UNITS + 1],
  ["ASCII with one wide character at the end", `${"a".repeat(UNITS)}é`, UNITS + 2],
  ["escaped bytes", "\udcff".repeat(UNITS), UNITS],
])("writing long %s allocates at most 2.5 times the result", (_, text, size) => {
  const message = Strings.create({ nested: { singular: text }, lastField: "after" });
  for (const factory of codecFactories()) {
    const codec = factory({ invalid: "preserve" });
    const options = createBinaryOptions(codec);
    for (const write of [() => Strings.toBinary(message, options), () => codec.encode(text)]) {
      const multiple = countAllocations(write) / size;
      expect(multiple).toBeGreaterThanOrEqual(1);
      expect(multiple).toBeLessThanOrEqual(2.5);
    }
    expect(Strings.equals(Strings.fromBinary(Strings.toBinary(message, options), options), message)).toBe(true);
  }
});

test("a listener adds nothing to what writing long escapes allocates", () => {
  const message = Strings.create({ singular: "\udcff".repeat(UNITS) });
  const codec = recommendedCodec({ invalid: "preserve" });
  const [heard, unheard] = [{ onBadText() {} }, {}].map((settings) =>
    whileInstalled({ codec, ...settings }, () => countAllocations(() => Strings.toBinary(message))),
  );
  expect(heard / unheard).toBeCloseTo(1, 1);
});

test("a long string whose field needs more room than the call's codec is written whole, and heard once", () => {
  const heard = [];
  const settings = {
    codec: recommendedCodec({ invalid: "preserve" }),
    types: [Strings],
    fields: { "fixtures.Strings.singular": recommendedCodec({ invalid: "replace" }) },
    onBadText: ({ refused }) => heard.push(refused),
  };
  const wire = whileInstalled(settings, () => Strings.toBinary(Strings.create({ singular: "\udcff".repeat(UNITS) })));
  expect([Strings.fromBinary(wire).singular === "\ufffd".repeat(UNITS), heard]).toEqual([true, [false]]);
});

test.for(["hermes", "hermes-current"])("%s writes 25 MB of base64 in a heap of 128 MB", async (id, context) => {
  const hermes = needEngine(id, context);
  const source = `import { binaryOptions } from "protobuf-ts-codecs";
    import { Simple } from "./support/fixtures.ts";
    const bytes = Simple.toBinary({ s: "QUJD".repeat(25e6 / 4), n: 1 }, binaryOptions);
    report([bytes.length, ...bytes.subarray(-4)]);`;
  const script = await lowerFor(hermes, await bundleSource(source, `${root}test`));
  const capped = { ...hermes, args: [...hermes.args, "-gc-max-heap=128M"] };
  expect(await runScript(capped, script)).toEqual([[25e6 + 7, 0x4a, 0x44, 0x10, 1]]);
});

test("after a write that failed, nothing alive holds its bytes value", async () => {
  const source = `import { binaryOptions } from "protobuf-ts-codecs";
    function write() {
      // A number of a fixed size makes a view of the buffer.
      const writer = binaryOptions.writerFactory().double(1).bytes(new Uint8Array(32).fill(7));
      try { writer.uint32(-1); } catch { return new WeakRef(writer.buffer.buffer); }
    }
    const buffer = write();
    setTimeout(() => { gc(); report([buffer.deref()?.byteLength, typeof binaryOptions.writerFactory]); });`;
  expect(await reportsOf({ ...currentNode, args: ["--expose-gc"] }, source)).toEqual([[null, "function"]]);
});
