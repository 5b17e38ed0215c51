import { bundleFor, runScript } from "@protobuf-ts-codecs/engines";
import { expect } from "vitest";
import { checks } from "../suite/index.ts";
import { isFullRun } from "../support/full-run.ts";
import { root } from "../support/project.ts";

/** Fails unless every check reported, and none failed. */
export async function runSuite(engine, { prelude = "", buildOptions = {} } = {}) {
  const script = await bundleFor(engine, `${root}test/suite/main.ts`, buildOptions);
  const sampling = isFullRun ? "" : `globalThis.sampleEvery = ${engine.reactNative ? 23 : 5};\n`;
  const [{ recommended }, ...results] = await runScript(engine, sampling + prelude + script);
  expect(results.filter((result) => result.failure)).toEqual([]);
  expect(results.map(({ name }) => name)).toEqual(checks.map(({ name }) => name));
  return { recommended, skipped: results.flatMap((result) => result.skipped ?? []) };
}
