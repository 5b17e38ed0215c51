import { type Engine, engineVersion } from "@protobuf-ts-codecs/engines";
import type { OtherCommit } from "./against.ts";
import type { Measurement } from "./guest/contract.ts";
import { messageContenders, stringContenders } from "./lineup.ts";
import { type RaceOutcome, race } from "./race.ts";
import type { EngineResult, StringTiming } from "./results.ts";
import {
  BAD_TEXT_ROWS,
  CLIFF_CONTENDERS,
  COMPARED,
  COMPARED_ON_BAD_TEXT,
  MESSAGE_CONTENDERS,
  PEERS,
  SCALAR_CONTENDERS,
  SETTINGS_CONTENDERS,
  YARDSTICKS,
} from "./rule/names.ts";
import { BAD_TEXT_WORKLOADS, loadBadText } from "./workloads/bad-text.ts";
import { CLIFF_UNITS, loadCliffs } from "./workloads/cliffs.ts";
import {
  loadScalarWorkloads,
  loadStringWorkloads,
  loadWorkload,
  TEXT_WORKLOADS,
  WORKLOADS,
} from "./workloads/index.ts";

// Parts of the matrix that are asked for as workloads are.
const CODECS_ALONE = "codecs";
const SCALARS = "scalars";
const BAD_TEXT = "bad-text";
const SETTINGS = "settings";
const CLIFFS = "cliffs";
export const MATRIX_PARTS: string[] = [...WORKLOADS, BAD_TEXT, SETTINGS, CLIFFS, CODECS_ALONE, SCALARS];
/** Runs only when asked for, and is never saved. */
export const ALONE = "alone";
export const ALL_PARTS: string[] = [...MATRIX_PARTS, ALONE];

export const LAUNCHES = { launches: 3, maxLaunches: 7 } as const;

async function measureStrings(engine: Engine): Promise<StringTiming[]> {
  const workloads = loadStringWorkloads();
  const contenders = await stringContenders(engine);
  const { measurements } = await race({ engine, contenders, workloads, budgetMs: 100, launches: 1 });
  return measurements.map(({ workload, direction, nanoseconds }: Measurement) => {
    const strings = workloads.find(({ name }) => name === workload)?.payloads.length ?? Number.NaN;
    const forOne = Object.entries(nanoseconds).map(([name, time]) => [name, Math.round(time / strings)]);
    return { workload, direction, nanoseconds: Object.fromEntries(forOne) };
  });
}

async function measureScalars(engine: Engine): Promise<Measurement[]> {
  const contenders = await messageContenders(engine, { names: SCALAR_CONTENDERS });
  const { launches } = LAUNCHES;
  return (await race({ engine, contenders, workloads: loadScalarWorkloads(), budgetMs: 400, launches })).measurements;
}

async function measureMessages(engine: Engine, names: string[], other?: OtherCommit): Promise<RaceOutcome> {
  const against = other && { ...other, rows: COMPARED };
  const contenders = await messageContenders(engine, { names: against ? YARDSTICKS : MESSAGE_CONTENDERS, against });
  return race({ engine, contenders, workloads: names.map(loadWorkload), budgetMs: 700, ...LAUNCHES });
}

async function measureBadText(engine: Engine, other?: OtherCommit): Promise<Measurement[]> {
  const against = other && { ...other, rows: COMPARED_ON_BAD_TEXT };
  const contenders = await messageContenders(engine, { names: Object.keys(BAD_TEXT_ROWS), against });
  const workloads = BAD_TEXT_WORKLOADS.map(loadBadText);
  const { launches } = LAUNCHES;
  return (await race({ engine, contenders, workloads, budgetMs: 500, launches, mayDiffer: PEERS })).measurements;
}

async function measureSettings(engine: Engine): Promise<Measurement[]> {
  const contenders = await messageContenders(engine, { names: SETTINGS_CONTENDERS });
  const workloads = TEXT_WORKLOADS.map(loadWorkload);
  return (await race({ engine, contenders, workloads, budgetMs: 400, launches: LAUNCHES.launches })).measurements;
}

async function measureCliffs(engine: Engine): Promise<Measurement[]> {
  const contenders = await messageContenders(engine, { names: CLIFF_CONTENDERS });
  // Hermes would take minutes to check its answers on the longest. `--growth` has its huge inputs.
  const workloads = loadCliffs(engine.reactNative ? CLIFF_UNITS.slice(0, -1) : CLIFF_UNITS);
  return (await race({ engine, contenders, workloads, budgetMs: 200, launches: LAUNCHES.launches })).measurements;
}

export async function measureEngine(engine: Engine, parts: string[], against?: OtherCommit): Promise<EngineResult> {
  const names = WORKLOADS.filter((name) => parts.includes(name));
  const raced = names.length > 0 ? await measureMessages(engine, names, against) : undefined;
  const { recommended = "", launches = 0, isSettled = false, measurements: messages = [] } = raced ?? {};
  return {
    id: engine.id,
    title: engine.title,
    version: engineVersion(engine),
    polyfilled: engine.lacksEncodingApi ?? false,
    recommended,
    launches,
    isSettled,
    messages,
    badText: parts.includes(BAD_TEXT) ? await measureBadText(engine, against) : [],
    settings: parts.includes(SETTINGS) ? await measureSettings(engine) : [],
    cliffs: parts.includes(CLIFFS) ? await measureCliffs(engine) : [],
    scalars: parts.includes(SCALARS) && engine.reactNative ? await measureScalars(engine) : [],
    strings: parts.includes(CODECS_ALONE) ? await measureStrings(engine) : [],
  };
}
