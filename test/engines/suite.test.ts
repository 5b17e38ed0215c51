import { bundleSource, engines, lowerFor, runScript } from "@protobuf-ts-codecs/engines";
import { expect, test } from "vitest";
import { loadResults } from "../../bench/src/results.ts";
import { isWinning } from "../../bench/src/rule/scoring.ts";
import { needEngine } from "../support/hosts.ts";
import { root } from "../support/project.ts";
import { runSuite } from "./run-suite.ts";

/** What an engine can't offer. Any other skip is a failure. */
const NO_TRANSFER = "no way to transfer an ArrayBuffer";
const HERMES_LACKS = [NO_TRANSFER, "no SharedArrayBuffer", "no resizable ArrayBuffer", NO_TRANSFER];
const LACKS = { webkit: ["no SharedArrayBuffer"] };

for (const { id, title, reactNative } of engines) {
  test(`the suite passes on ${title}, where recommendedCodec() is a measured winner`, async (context) => {
    const { recommended, skipped } = await runSuite(needEngine(id, context));
    expect(skipped).toEqual(reactNative ? HERMES_LACKS : (LACKS[id] ?? []));
    const measured = loadResults("matrix").engines.find((result) => result.id === id);
    expect(recommended).toBe(measured.recommended);
    expect(isWinning(measured.messages, recommended)).toBe(true);
  });
}

test("stock protobuf-ts does fail on the Hermes that we test on", async (context) => {
  const hermes = needEngine("hermes", context);
  const source = 'import { Simple } from "./support/fixtures.ts"; Simple.fromBinary(Uint8Array.of(0x10, 1));';
  const script = await lowerFor(hermes, await bundleSource(source, `${root}test`));
  await expect(runScript(hermes, script)).rejects.toThrow("Property 'TextDecoder' doesn't exist");
});

test("on workerd, whose TextEncoder is a class in JavaScript, that is used, and a polyfill is not", async (context) => {
  const source = `import { TextEncoder as Polyfill } from "@exodus/bytes/encoding-lite.js";
    import { recommendedCodec } from "protobuf-ts-codecs";
    report([String(TextEncoder).includes("native code"), recommendedCodec().name]);
    globalThis.TextEncoder = Polyfill;
    report(recommendedCodec().name);`;
  const script = await bundleSource(source, `${root}test`, { platform: "neutral", mainFields: ["module", "main"] });
  expect(await runScript(needEngine("workerd", context), script)).toEqual([
    [false, "bufferCodec+textDecoderCodec"],
    "bufferCodec+pureJsCodec",
  ]);
});
