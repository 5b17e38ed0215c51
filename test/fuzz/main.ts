// npm run fuzz -- [--minutes 10] [--seed N] [--engine hermes] [--apps]
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { bundleSource, currentNode, engineById, lowerFor, runScript } from "@protobuf-ts-codecs/engines";
import fc from "fast-check";
import { appsScript } from "../apps/script.ts";
import { properties } from "./properties.ts";

const RUNS_PER_TURN = 500;

const text = { type: "string" } as const;
const options = { minutes: { ...text, default: "1" }, seed: text, engine: text, apps: { type: "boolean" } } as const;
const { values } = parseArgs({ options });
const minutes = Number(values.minutes);
const firstSeed = Number(values.seed ?? Date.now() % 2 ** 30);
if (!(minutes > 0) || !Number.isInteger(firstSeed))
  throw new Error("Usage: npm run fuzz -- [--minutes <number>] [--seed <integer>] [--engine <id>] [--apps]");
const deadline = Date.now() + minutes * 60_000;

function fuzzHere() {
  let runs = 0;
  for (let seed = firstSeed; Date.now() < deadline; seed++) {
    for (const [name, property] of Object.entries(properties)) {
      try {
        fc.assert(property, { seed, numRuns: RUNS_PER_TURN });
      } catch (error) {
        console.error(`\nFailed: ${name}. Repeat with --seed ${seed}.`);
        throw error;
      }
      runs += RUNS_PER_TURN;
    }
    if (process.stdout.isTTY) process.stdout.write(`\r${runs} cases`);
  }
  return runs;
}

const loopOver = (check) => `var deadline = Date.now() + ${minutes * 60_000}, runs = 0, difference;
  for (var seed = ${firstSeed}; !difference && Date.now() < deadline; seed++, runs++) difference = ${check};
  report({ runs, difference });`;

/** Other engines get the properties that need no fast-check. */
async function dataScript(engine) {
  const source = `import { differenceAt } from "../support/same-results.ts";
    import { mishearingAt } from "../support/heard.ts";
    import { miswritingAt } from "../support/longs.ts";
    import { misreadingAt } from "../support/mended.ts";
    import { overgrowthAt } from "../support/nested.ts";
    ${loopOver("differenceAt(seed) || mishearingAt(seed) || misreadingAt(seed) || miswritingAt(seed) || overgrowthAt(seed)")}`;
  return lowerFor(engine, await bundleSource(source, fileURLToPath(new URL(".", import.meta.url))));
}

async function fuzzOn(engine) {
  const script = await (values.apps ? appsScript(engine, loopOver("appDifferenceAt(seed)")) : dataScript(engine));
  const [{ runs, difference }] = await runScript(engine, script, { timeoutMs: (minutes + 5) * 60_000 });
  if (difference) throw new Error(difference);
  return runs;
}

console.log(`Fuzzing for ${minutes} min from seed ${firstSeed}.`);
const engine = values.engine ? engineById(values.engine) : values.apps && currentNode;
console.log(`\r${engine ? await fuzzOn(engine) : fuzzHere()} cases, nothing found.`);
