import { bundleFor, type Engine, runScript } from "@protobuf-ts-codecs/engines";
import type { GuestReport, Measurement, Plan, Workload } from "./guest/contract.ts";
import { byName, pairedMedians } from "./guest/statistics.ts";
import { sourcePath } from "./lineup.ts";
import { showProgress } from "./progress.ts";

export interface Race {
  engine: Engine;
  /** Their scripts. The first is the baseline. */
  contenders: Promise<string>[];
  workloads: Workload[];
  /** For each workload in each direction, in each launch. */
  budgetMs: number;
  /** A JIT settles differently from one process to the next, so the median of several is steadier. */
  launches: number;
}

export interface RaceResult {
  /** The name of `recommendedCodec()` on this engine, if `binaryOptions` ran. */
  recommended: string;
  measurements: Measurement[];
}

// V8 decides by the luck of one collection whether a site's objects go straight to the old heap. That
// halves the decoding speed of whichever contenders it hits, so it is off for all.
const V8_FLAGS = ["--no-allocation-site-pretenuring"];

function combine(launches: Measurement[]): Measurement {
  const names = Object.keys(launches[0].nanoseconds);
  return {
    ...launches[0],
    rounds: launches.reduce((sum, { rounds }) => sum + rounds, 0),
    nanoseconds: byName(names, pairedMedians(launches.map(({ nanoseconds }) => Object.values(nanoseconds)))),
  };
}

/** Runs all the contenders side by side in one process of the engine. */
export async function race({ engine, contenders, workloads, budgetMs, launches }: Race): Promise<RaceResult> {
  const hasMillisecondClock = engine.id === "hermes" || engine.id === "workerd";
  const sliceMs = Math.min(hasMillisecondClock ? 16 : 8, Math.max(hasMillisecondClock ? 8 : 3, budgetMs / 50));
  const plan: Plan = { workloads, budgetMs, sliceMs, minRounds: 5 };
  const scripts = await Promise.all([...contenders, bundleFor(engine, sourcePath("guest/measure.ts"))]);
  const script = [`globalThis.plan = JSON.parse(${JSON.stringify(JSON.stringify(plan))});`, ...scripts].join("\n");

  let recommended = "";
  const cells = workloads.length * 2;
  const taken: Measurement[] = [];
  const onReport = (report: GuestReport): void => {
    if ("recommended" in report) recommended = report.recommended;
    else showProgress(taken.push(report), cells * launches, `${engine.title}: ${report.workload} ${report.direction}`);
  };
  for (let launch = 0; launch < launches; launch++) await runScript(engine, script, { onReport, v8Flags: V8_FLAGS });
  const measurements = taken
    .slice(0, cells)
    .map((_, cell) => combine(taken.filter((_, index) => index % cells === cell)));
  return { recommended, measurements };
}
