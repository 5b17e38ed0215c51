// A first call is right, and optimised code may not be. So each case runs hot, in a process of its own.
import { describe, expect, test } from "vitest";
import { needEngine } from "../support/hosts.ts";
import { reportsOf } from "../support/on-engines.ts";

/** Each result that `expression` gives in 20,000 calls. `half(n)` ends in half an emoji, whose other half comes next in memory. */
function resultsOf(engine, setUp, expression) {
  return reportsOf(
    engine,
    `import * as library from "protobuf-ts-codecs";
    import { Simple } from "./support/fixtures.ts";
    const half = (count, start = "") => (start + "a".repeat(count) + "😀 more").slice(0, start.length + count + 1);
    ${setUp};
    const results = new Set();
    function call() { try { return ${expression}; } catch ({ name, offset }) { return name + " at " + offset; } }
    for (let count = 0; count < 20000; count++) results.add(call());
    results.forEach((result) => report(result));`,
  );
}

const installing = (invalid) => `library.installCodecs({ codec: library.recommendedCodec({ invalid: "${invalid}" }) })`;
const LAST_BYTES = 'Simple.toBinary({ s: half(600, "\\udc80"), n: 0 }).slice(-3).join()';

const CASES = [
  ['"wtf8" writes the half', installing("wtf8"), LAST_BYTES, [0xed, 0xa0, 0xbd].join()],
  ['"preserve" refuses it', installing("preserve"), LAST_BYTES, "Utf8Error at 601"],
  ["truncateUtf8 keeps it", "", "library.truncateUtf8(half(100), 103).length", 101],
  ["encodedLength counts it", "", "library.encodedLength(half(100))", 103],
  ["findInvalidText finds it", "", "library.findInvalidText(Simple, { s: half(100), n: 0 })[0].index", 100],
  [
    "a listener hears of it",
    "let heard; library.installCodecs({ onBadText: ({ offset }) => { heard = offset; } })",
    "(heard = undefined, Simple.toBinary({ s: half(100), n: 0 }), heard)",
    100,
  ],
];

/** Those that we give a user's string to. Each must answer for a slice as it does, cold, for a flat copy. */
const BUILT_INS = `const target = new Uint8Array(999), encoder = new TextEncoder();
  const { Buffer } = globalThis.process?.getBuiltinModule("buffer") ?? {};
  const ends = (count) => [count, target[0], target[count - 3], target[count - 1]];
  const answersFor = (text) => [
    text.isWellFormed(),
    text.toWellFormed(),
    ends(encoder.encodeInto(text, target).written),
    Buffer?.byteLength(text),
    Buffer && ends(Buffer.from(target.buffer).write(text)),
    Buffer && ends(Buffer.prototype.utf8Write.call(target, text, 0, 999)),
    Buffer?.from(text, "utf16le").length,
  ].join();
  const parent = "😀" + "é".repeat(60) + "😀";
  const cuts = [[1, 64], [0, 63], [1, 63], [2, 62]];
  const expected = cuts.map(([from, to]) => answersFor(parent.split("").slice(from, to).join("")))`;

describe.for(["node20", "node24", "bun", "deno", "chromium"])("on %s, of a slice that ends in half an emoji", (id) => {
  test.for(CASES)("%s", async ([, setUp, expression, expected], context) => {
    expect(await resultsOf(needEngine(id, context), setUp, expression)).toEqual([expected]);
  });

  test("the host's own functions are right, also where it starts in one", async (context) => {
    const agrees = "cuts.every(([from, to], index) => answersFor(parent.slice(from, to)) === expected[index])";
    expect(await resultsOf(needEngine(id, context), BUILT_INS, agrees)).toEqual([true]);
  });
});
