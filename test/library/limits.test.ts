// Each case runs in a process of its own, under a cap on heap and time.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { heavyTest } from "../support/full-run.ts";
import { root } from "../support/project.ts";

const HEAP_MB = 200;
const TIMEOUT_MS = 60_000;

/** Returns the script's value or error, and the MB held afterwards and resident at the peak. */
function isolated(script, heapMb = HEAP_MB) {
  const program = `
    import * as library from "protobuf-ts-codecs";
    const { binaryOptions: { readerFactory, writerFactory }, bufferCodec, pureJsCodec, textDecoderCodec } = library;
    const held = async () => {
      for (let pass = 0; pass < 3; pass++) { gc(); await new Promise((resolve) => setTimeout(resolve, 20)); }
      const { heapUsed, external } = process.memoryUsage();
      return (heapUsed + external) / 2 ** 20;
    };
    const before = await held();
    let result;
    try { result = (() => { ${script} })(); } catch (error) { result = String(error); }
    console.log(JSON.stringify({ result, heldMb: (await held()) - before, peakMb: process.resourceUsage().maxRSS / 1024 }));`;
  const args = ["--expose-gc", `--max-old-space-size=${heapMb}`, "--input-type=module", "-e", program];
  return JSON.parse(
    execFileSync(process.execPath, args, { cwd: `${root}test`, timeout: TIMEOUT_MS, encoding: "utf8" }),
  );
}

test.each([
  [
    "a length that the input doesn't back",
    "readerFactory(Uint8Array.of(255, 255, 255, 255, 7, 97)).string()",
    /^RangeError: premature EOF/,
  ],
  [
    "groups nested without end",
    "readerFactory(new Uint8Array(1e7).fill(11)).skip(3)",
    /^Error: groups nested past 100/,
  ],
  ["reading a message past 2 GiB", "readerFactory(new Uint8Array(2 ** 31))", /^RangeError: .* limit of 2 GiB/],
  [
    "writing a message past 2 GiB",
    "writerFactory().bytes(new Uint8Array(2 ** 31 - 5))",
    /^RangeError: .* limit of 2 GiB/,
  ],
])("%s is refused without the memory for it", (_, script, error) => {
  const { result, peakMb } = isolated(script);
  expect(result).toMatch(error);
  expect(peakMb).toBeLessThan(HEAP_MB);
});

test("a message of just under 2 GiB is taken", () => {
  expect(isolated("return readerFactory(new Uint8Array(2 ** 31 - 1)).len").result).toBe(2 ** 31 - 1);
});

const TOO_LONG = "RangeError: The text is longer than a string can be on this engine";

test.each(["bufferCodec", "textDecoderCodec", "pureJsCodec"])(
  "%s refuses text that the engine can't hold before building it",
  (codec) => {
    const { result, peakMb } = isolated(`${codec}().decode(new Uint8Array(2 ** 29).fill(97))`);
    expect(result).toBe(TOO_LONG);
    // The input is filled, since only some kernels count pages as resident that were merely read.
    expect(peakMb - 2 ** 9).toBeLessThan(HEAP_MB);
  },
);

heavyTest("text that only bad bytes make too long is a RangeError too", () => {
  const script = "const bytes = new Uint8Array(2 ** 29); bytes.fill(0x80, 0, 100); pureJsCodec().decode(bytes)";
  expect(isolated(script, 1024).result).toBe(TOO_LONG);
});

heavyTest("more bytes than a string can have units are read, if the text fits", () => {
  expect(isolated('return bufferCodec().decode(Buffer.alloc(3 * 18e7, "語")).length', 1024).result).toBe(18e7);
});

heavyTest("a 100 MB string goes both ways through every codec, and its buffer is let go", () => {
  const { result, heldMb } = isolated(
    `const text = "語😀abc".repeat(1e7);
    const results = [bufferCodec(), textDecoderCodec(), pureJsCodec()].map((codec) => {
      const options = library.createBinaryOptions(codec);
      return options.readerFactory(options.writerFactory().string(text).finish()).string() === text;
    });
    return [...results, writerFactory().string("small").finish().buffer.byteLength];`,
    1024,
  );
  expect(result).toEqual([true, true, true, 6]);
  expect(heldMb).toBeLessThan(2);
});

test("writing a slice of a large string doesn't pin that string", () => {
  const { result, heldMb } = isolated(
    'return writerFactory().string("語".repeat(2e7).slice(1, 5001)).finish().length;',
  );
  expect(result).toBe(15_002);
  expect(heldMb).toBeLessThan(2);
});

test("a short field kept from each of many large messages pins nothing else", () => {
  const { result, heldMb } = isolated(`
    globalThis.kept = [];
    for (let index = 0; index < 60; index++) {
      const writer = writerFactory().string((index % 2 ? "é" : "e").repeat(10 + index * 3)).string("x".repeat(3e6));
      const reader = readerFactory(writer.finish());
      kept.push(reader.string());
      reader.string();
    }
    return kept.length;`);
  expect(result).toBe(60);
  expect(heldMb).toBeLessThan(2);
});

test.each([
  'recommendedCodec({ invalid: "replace" })',
  'recommendedCodec({ invalid: "preserve" })',
  'pureJsCodec({ invalid: "preserve" })',
  "recommendedCodec({ fallback: library.mixedTextFallback() })",
  "windows1252Codec()",
])("text that %s reads is no long rope, and pins no other string", (codec) => {
  const { result, heldMb } = isolated(`
    const { decode } = library.${codec};
    globalThis.kept = [1, 3, 200, 1e6].map((every) => decode(new Uint8Array(2 ** 21).map((_, index) => (index % every ? 97 : 0x80))));
    return kept.map(({ length }) => length / 2 ** 20);`);
  expect(result).toEqual([2, 2, 2, 2]);
  // Two bytes for each unit.
  expect(heldMb).toBeLessThan(16 * 1.06);
});
