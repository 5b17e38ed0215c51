import { bundleFor, runScript } from "@protobuf-ts-codecs/engines";
import { expect } from "vitest";
import { checks } from "../suite/index.ts";
import { root } from "../support/project.ts";

/** Fails unless every check reported, and none failed. */
export async function runSuite(engine, { prelude = "", buildOptions = {} } = {}) {
  const script = await bundleFor(engine, `${root}test/suite/main.ts`, buildOptions);
  const [{ recommended }, ...results] = await runScript(engine, prelude + script);
  expect(results.filter((result) => result.failure)).toEqual([]);
  expect(results.map(({ name }) => name)).toEqual(checks.map(({ name }) => name));
  return { recommended, skipped: results.flatMap((result) => result.skipped ?? []) };
}
