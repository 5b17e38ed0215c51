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

/** The library as it is, and with a leak in each kind of place. */
const KEEPING = [
  ["nothing", ""],
  ["a Map", "(running.kept ||= new Map()).set(running.kept.size, 1);"],
  ["a Set", "(running.kept ||= new Set()).add(running.kept.size);"],
  ["a closure", "{ const { kept } = running; running.kept = () => kept; }"],
];

test.for(KEEPING)("where calls keep %s, the property sees just that", async ([, leak], context) => {
  const node = needEngine("node20", context);
  const main = `function countObjects() { return require("node:v8").queryObjects(Object); }
    for (var seed = 0; seed < ${leak ? 1 : 12}; seed++) report(appDifferenceAt(seed, countObjects) || "");`;
  const start = "running.isWriting = false;";
  const reports = await runScript(node, await appsScript(node, main, [[start, start + leak]]));
  expect(new Set(reports)).toEqual(new Set([leak && expect.stringContaining("saw more calls keep more: true")]));
});
