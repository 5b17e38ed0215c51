import { engines, runScript } from "@protobuf-ts-codecs/engines";
import { expect, test } from "vitest";
import { appsScript } from "../apps/script.ts";
import { isFullRun } from "../support/full-run.ts";
import { needEngine } from "../support/hosts.ts";

test.for(engines)("on $title, an app of any shape sees what the model of fields gives", async (engine, context) => {
  needEngine(engine, context);
  const cases = (engine.id === "node20" ? 300 : 30) * (isFullRun ? 3 : 1);
  // Each engine has seeds of its own.
  const first = 1000 * engines.indexOf(engine);
  const main = `for (var seed = ${first}; seed < ${first + cases}; seed++) report(appDifferenceAt(seed) || "");`;
  const reports = await runScript(engine, await appsScript(engine, main));
  expect([reports.length, reports.find(Boolean)]).toEqual([cases, undefined]);
});
