import { bundleSource, runScript } from "@protobuf-ts-codecs/engines";
import { expect, test } from "vitest";
import { needEngine } from "../support/hosts.ts";
import { root } from "../support/project.ts";

test("elements whose ids are Bun, Buffer and the like don't mislead the library", async (context) => {
  const source = `import { binaryOptions, recommendedCodec } from "protobuf-ts-codecs";
    import { Simple } from "./support/fixtures.ts";
    const ids = ["Bun", "Buffer", "Deno", "process", "HermesInternal", "InternalError"];
    document.body.innerHTML = ids.map((id) => '<form id="' + id + '"><input name="version"><input name="prototype"></form>').join("");
    const s = "é😀".repeat(200);
    report([Bun.id, recommendedCodec().name, Simple.fromBinary(Simple.toBinary({ s, n: 0 }, binaryOptions), binaryOptions).s === s]);`;
  const reports = await runScript(needEngine("chromium", context), await bundleSource(source, `${root}test`));
  expect(reports).toEqual([["Bun", "textDecoderCodec", true]]);
});
