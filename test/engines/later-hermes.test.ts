import { bundleSource, lowerFor } from "@protobuf-ts-codecs/engines";
import { describe, expect } from "vitest";
import { heavyTest } from "../support/full-run.ts";
import { needEngine } from "../support/hosts.ts";
import { root } from "../support/project.ts";
import { runSuite } from "./run-suite.ts";

// For where the later VMs are skipped. A class that prints as Hermes's own do stands in for theirs, on Hermes 0.12.
describe("later generations of React Native", () => {
  heavyTest.for([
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
      Object.assign(globalThis, ${globals}, { hasStandIns: true });`;
    const prelude = await lowerFor(hermes, await bundleSource(source, `${root}test`, { platform: "neutral" }));
    expect((await runSuite(hermes, { prelude })).recommended).toBe(expected);
  });
});
