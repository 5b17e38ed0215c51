// npm run fuzz -- [--minutes 10] [--seed N]
import { parseArgs } from "node:util";
import fc from "fast-check";
import { properties } from "./properties.ts";

const RUNS_PER_TURN = 500;

const { values } = parseArgs({ options: { minutes: { type: "string", default: "1" }, seed: { type: "string" } } });
const minutes = Number(values.minutes);
let seed = Number(values.seed ?? Date.now() % 2 ** 30);
if (!(minutes > 0) || !Number.isInteger(seed))
  throw new Error("Usage: npm run fuzz -- [--minutes <number>] [--seed <integer>]");

console.log(`Fuzzing for ${minutes} min from seed ${seed}.`);
const deadline = Date.now() + minutes * 60_000;
let runs = 0;
for (; Date.now() < deadline; seed++) {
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
console.log(`\r${runs} cases, nothing found.`);
