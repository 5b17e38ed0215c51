// Time and peak memory on huge inputs, on Node and, at a tenth of the size, on each Hermes VM.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Engine, executableOf, runScript } from "@protobuf-ts-codecs/engines";
import { DIRECTIONS } from "../guest/contract.ts";
import { median } from "../guest/statistics.ts";
import { bundleApart, POLYFILL } from "../lineup.ts";
import { sourcePath } from "../paths.ts";
import { showProgress } from "../progress.ts";
import type { Allocation, Cost, CostRow, Growth, GrowthRow } from "../results.ts";
import { COMPARISONS } from "./comparisons.ts";
import type { GrowthCase, GrowthInput, GrowthReport } from "./growth-case.ts";

const GNU_TIME = "/usr/bin/time";
const PASSES = 6;
/** The largest inputs, and stock, run on every so many passes, to save time. */
const SLOW_EVERY = 3;

const MEGABYTES: Record<GrowthInput, number[]> = {
  ASCII: [1, 10, 100],
  CJK: [1, 10, 100],
  "bad bytes, replace": [1, 10, 100],
  "bad bytes, preserve": [1, 10, 100],
  "bad bytes, Windows-1252": [1, 10, 100],
  "bad bytes, mixed": [1, 10, 100],
  "small strings": [1, 10],
  "small strings, installed": [1, 10],
  "small strings, tables": [1, 10],
  "every string bad, installed": [1, 10],
  "every string heard, installed": [0.1, 1, 10],
  "90 deep": [1, 10],
};

type Sample = Cost & GrowthReport;

async function sample(
  engine: Engine,
  script: string,
  globals: { growthCase: GrowthCase } | { costCase: object },
): Promise<Sample> {
  const directory = mkdtempSync(join(tmpdir(), "growth-"));
  const peakFile = join(directory, "peak");
  const timed: Engine = {
    ...engine,
    executable: GNU_TIME,
    args: ["-f", "%M", "-o", peakFile, executableOf(engine), ...(engine.args ?? ["--expose-gc"])],
  };
  try {
    const [result] = await runScript<GrowthReport>(
      timed,
      `Object.assign(globalThis, ${JSON.stringify(globals)});\n${script}`,
    );
    return { ...result, peakMb: (Number(readFileSync(peakFile, "utf8")) * 1024) / 1e6 };
  } finally {
    rmSync(directory, { recursive: true });
  }
}

function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

/** The mean time, because on a drifting machine the best time would flatter short runs over long ones. */
function costOf(samples: Sample[]): Cost {
  return {
    milliseconds: rounded(samples.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / samples.length),
    peakMb: rounded(median(samples.map(({ peakMb }) => peakMb))),
  };
}

function bundleCase(engine: Engine, file: string): Promise<string> {
  return bundleApart(engine, [`import ${JSON.stringify(sourcePath(`growth/${file}`))};`]);
}

async function measureOn(engine: Engine, scale: number): Promise<GrowthRow[]> {
  const script = await bundleCase(engine, "growth-case.ts");
  const stockScript = (engine.lacksEncodingApi ? await bundleApart(engine, [POLYFILL]) : "") + script;
  const cases = (Object.keys(MEGABYTES) as GrowthInput[]).flatMap((input) =>
    // A fallback only reads.
    DIRECTIONS.filter((direction) => direction === "decode" || !/1252|mixed/.test(input)).flatMap((direction) =>
      MEGABYTES[input].map((size) => ({ input, direction, bytes: (size * 1e6) / scale })),
    ),
  );
  const samples = cases.map(() => ({ ours: [] as Sample[], stock: [] as Sample[] }));
  for (let step = 0; step < PASSES * cases.length; step++) {
    const each = cases[step % cases.length];
    const { ours, stock } = samples[step % cases.length];
    showProgress(step + 1, PASSES * cases.length, `${engine.title}: ${each.input} ${each.direction}`);
    const isSlowPass = Math.floor(step / cases.length) % SLOW_EVERY === 0;
    if (!isSlowPass && each.bytes * scale > 1e7) continue;
    ours.push(await sample(engine, script, { growthCase: { ...each, isStock: false } }));
    // Stock refuses bad bytes, and writes lone surrogates one way only.
    const stockCanDoIt =
      !/bad|heard/.test(each.input) || (each.input.endsWith("replace") && each.direction === "encode");
    if (stockCanDoIt && isSlowPass)
      stock.push(await sample(engine, stockScript, { growthCase: { ...each, isStock: true } }));
  }
  return cases.map(({ input, direction, bytes }, index) => {
    const { ours, stock } = samples[index];
    const held = Math.max(...ours.map(({ heldMb }) => heldMb ?? Number.NaN));
    return {
      engine: engine.title,
      input,
      direction,
      megabytes: bytes / 1e6,
      ours: costOf(ours),
      stock: stock.length > 0 ? costOf(stock) : undefined,
      heldMb: Number.isNaN(held) ? undefined : Number(held.toFixed(2)),
    };
  });
}

async function compareOn(engine: Engine): Promise<CostRow[]> {
  const script = await bundleCase(engine, "cost-case.ts");
  const rows: CostRow[] = [];
  for (const [name, input] of Object.entries(COMPARISONS)) {
    const [ours, twin]: Sample[][] = [[], []];
    for (let pass = 0; pass < PASSES; pass++) {
      showProgress(pass + 1, PASSES, `${engine.title}: ${name}`);
      ours.push(await sample(engine, script, { costCase: { name, isTwin: false } }));
      twin.push(await sample(engine, script, { costCase: { name, isTwin: true } }));
    }
    rows.push({ engine: engine.title, input, ours: costOf(ours), twin: costOf(twin) });
  }
  return rows;
}

export type EngineGrowth = Pick<Growth, "rows" | "allocations" | "costs">;

export async function measureGrowth(engine: Engine): Promise<EngineGrowth> {
  if (process.platform !== "linux" || !existsSync(GNU_TIME)) {
    throw new Error("--growth reads peak memory with GNU time on Linux: run `apt-get install time`.");
  }
  const counts = await runScript<Omit<Allocation, "engine">>(engine, await bundleCase(engine, "allocation-case.ts"));
  return {
    costs: await compareOn(engine),
    rows: await measureOn(engine, engine.reactNative ? 10 : 1),
    allocations: counts.map((count) => ({ engine: engine.title, ...count })),
  };
}
