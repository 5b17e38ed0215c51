import { bundleSource, engines, lowerFor, runScript } from "@protobuf-ts-codecs/engines";
import { describe, expect, test } from "vitest";
import { loadResults } from "../../bench/src/results.ts";
import { isWinning } from "../../bench/src/scoring.ts";
import { needEngine } from "../support/hosts.ts";
import { root } from "../support/project.ts";
import { runSuite } from "./run-suite.ts";

/** What an engine can't offer. Any other skip is a failure. */
const LACKS = { hermes: ["no SharedArrayBuffer", "no resizable ArrayBuffer"] };

for (const { id, title } of engines) {
  test(`the suite passes on ${title}, where recommendedCodec() is a measured winner`, async (context) => {
    const { recommended, skipped } = await runSuite(needEngine(id, context));
    expect(skipped).toEqual(LACKS[id] ?? []);
    const measured = loadResults("matrix").engines.find((result) => result.id === id);
    expect(recommended).toBe(measured.recommended);
    expect(isWinning(measured.messages, recommended)).toBe(true);
  });
}

// No VM of these two is on npm. A class that prints as Hermes's own do stands in for theirs, on Hermes 0.12.
describe("later generations of React Native", () => {
  test.for([
    ["a native encoder only", "{ TextEncoder: native(TextEncoder) }", "pureJsCodec+textDecoderCodec"],
    [
      "a native encoder and Expo's kind of decoder",
      "{ TextEncoder: native(TextEncoder), TextDecoder }",
      "pureJsCodec+textDecoderCodec",
    ],
    ["both native", "{ TextEncoder: native(TextEncoder), TextDecoder: native(TextDecoder) }", "textDecoderCodec"],
  ])("%s", async ([, globals, expected], context) => {
    const hermes = needEngine("hermes", context);
    const source = `import { TextDecoder, TextEncoder } from "@exodus/bytes/encoding-lite.js";
      const native = (api) => Object.assign(api, { toString: () => String(Map) });
      Object.assign(globalThis, ${globals});`;
    const prelude = await lowerFor(hermes, await bundleSource(source, `${root}test`, { platform: "neutral" }));
    expect((await runSuite(hermes, { prelude })).recommended).toBe(expected);
  });
});

test("stock protobuf-ts does fail on the Hermes that we test on", async (context) => {
  const hermes = needEngine("hermes", context);
  const source = 'import { Simple } from "./support/fixtures.ts"; Simple.fromBinary(Uint8Array.of(0x10, 1));';
  const script = await lowerFor(hermes, await bundleSource(source, `${root}test`));
  await expect(runScript(hermes, script)).rejects.toThrow("Property 'TextDecoder' doesn't exist");
});
