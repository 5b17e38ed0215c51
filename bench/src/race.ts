import { bundleFor, type Engine, runScript } from "@protobuf-ts-codecs/engines";
import type { BuildOptions } from "esbuild";
import type { Measurement, Plan, Progress, RaceResult, Workload } from "./guest/contract.ts";
import { hasSettled, pairedMedians, summarize } from "./guest/statistics.ts";
import { sourcePath } from "./paths.ts";
import { showProgress } from "./progress.ts";

export interface RaceOutcome extends RaceResult {
  launches: number;
  isSettled: boolean;
}

export interface Race {
  engine: Engine;
  /** Their scripts, joined. */
  contenders: string;
  workloads: Workload[];
  /** For each workload in each direction, in each launch. */
  budgetMs: number;
  warmUpMs?: number;
  /** A JIT and a collector settle differently from one process to the next, so the median of several is steadier. */
  launches: number;
  /** Launches go on up to this many, until the medians settle. */
  maxLaunches?: number;
  /** Those for which another answer than ours isn't wrong, and only leaves them out. */
  mayDiffer?: string[];
}

/** For a bundle that holds `guest/measure.ts`. */
export const WITH_STAND_INS: BuildOptions = {
  inject: [sourcePath("guest/stand-ins.ts")],
  define: { "globalThis.Event": "Event", "globalThis.performance": "performance" },
};

/** A dozen for each contender of the matrix. */
const TURNS_IN_BUDGET = 200;

export function planFor(workloads: Workload[], budgetMs: number, hasMillisecondClock?: boolean): Plan {
  const [shortest, longest] = hasMillisecondClock ? [16, 40] : [3, 8];
  return { workloads, budgetMs, sliceMs: Math.min(longest, Math.max(shortest, budgetMs / TURNS_IN_BUDGET)) };
}

/** Declares the two variables that the guest's code takes as given. */
export function declarations(plan: Plan): string {
  return `var contenders = {};\nvar plan = JSON.parse(${JSON.stringify(JSON.stringify(plan))});\n`;
}

function combine(launches: Measurement[]): Measurement {
  if (launches.length === 1) return launches[0];
  const times = launches.map(({ nanoseconds }) => Object.values(nanoseconds));
  return {
    ...launches[0],
    rounds: launches.reduce((sum, { rounds }) => sum + rounds, 0),
    ...summarize(Object.keys(launches[0].nanoseconds), pairedMedians(times), times),
  };
}

function combineAll(results: RaceResult[]): Measurement[] {
  return results[0].measurements.map((_, cell) => combine(results.map((each) => each.measurements[cell])));
}

/** Runs all the contenders side by side in one process of the engine. A wrong answer is an error. */
export async function race({
  engine,
  contenders,
  workloads,
  budgetMs,
  warmUpMs,
  launches,
  maxLaunches = launches,
  mayDiffer = [],
}: Race): Promise<RaceOutcome> {
  const harness = await bundleFor(engine, sourcePath("guest/run-through.ts"), WITH_STAND_INS);
  const plan = { ...planFor(workloads, budgetMs, engine.hasMillisecondClock), warmUpMs };
  const script = declarations(plan) + contenders + harness;
  const results: RaceResult[] = [];
  const onReport = (report: Progress | RaceResult): void => {
    if ("measurements" in report) results.push(report);
    else showProgress(report.done + 1, report.total, `${engine.title}, launch ${results.length + 1}: ${report.label}`);
  };
  let isSettled = false;
  for (let launch = 0; launch < launches || (launch < maxLaunches && !isSettled); launch++) {
    await runScript(engine, script, { onReport });
    const wrong = Object.entries(results[launch].wrong)
      .filter(([name]) => !mayDiffer.includes(name))
      .map(([name, problem]) => `${name} ${problem}`);
    if (wrong.length > 0) throw new Error(`On ${engine.title}, ${wrong.join("; ")}.`);
    isSettled = launch > 0 && hasSettled(combineAll(results.slice(0, -1)), combineAll(results));
  }
  return { ...results[0], measurements: combineAll(results), launches: results.length, isSettled };
}
