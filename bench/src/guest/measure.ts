// Checks the contenders, then times them. They take short turns, in shuffled order. The work is a
// generator that yields after each turn, so that a page or an app can stay responsive.
import { Bench } from "tinybench";
import {
  type Contenders,
  DIRECTIONS,
  type Direction,
  type Entrant,
  type Jobs,
  type Measurement,
  type Plan,
  type Progress,
  type RaceResult,
} from "./contract.ts";
import { lowerQuartiles, summarize } from "./statistics.ts";

const WARM_UP_ROUNDS = 3;
const PARTS = 3;
const MIN_ROUNDS = 2 * PARTS;

type Job = () => number;
type Steps<Result> = Generator<Progress, Result>;

/** A fixed or seeded order would make one contender always collect the garbage of the same other. */
function shuffledOrder(count: number): number[] {
  const order: number[] = [];
  for (let index = 0; index < count; index++) {
    order.splice(Math.floor(Math.random() * (index + 1)), 0, index);
  }
  return order;
}

/** Runs a job for one slice, `passes` at a time. Returns milliseconds for one pass. */
function runTurn(job: Job, passes: number, sliceMs: number): number {
  const bench = new Bench({ time: sliceMs, iterations: 1, warmup: false, throws: true, now: () => performance.now() });
  const batch = (): void => {
    let sum = 0;
    for (let pass = 0; pass < passes; pass++) sum += job();
    // Using the sum keeps a JIT from dropping the work.
    if (!(sum >= 0)) throw new Error("A job gave no number");
  };
  const [{ result }] = bench.add("", batch, { async: false }).runSync();
  if (result.state !== "completed") throw new Error(`A task ended as ${result.state}`);
  return result.latency.mean / passes;
}

function* runRound(jobs: Job[], batches: number[], sliceMs: number, progress: Progress): Steps<number[]> {
  const milliseconds = jobs.map(() => 0);
  for (const index of shuffledOrder(jobs.length)) {
    milliseconds[index] = runTurn(jobs[index], batches[index], sliceMs);
    yield progress;
  }
  return milliseconds;
}

function* measureCell(
  names: string[],
  jobs: Job[],
  { sliceMs, budgetMs, warmUpMs = 0 }: Plan,
  progress: Progress,
): Steps<Omit<Measurement, "workload" | "direction">> {
  const warmAt = performance.now() + warmUpMs;
  while (performance.now() < warmAt) yield* runRound([jobs[0]], [1], sliceMs, progress);
  // A batch fills about a quarter of a slice, which suits a 1 ms clock too.
  let batches = jobs.map(() => 1);
  for (let round = 0; round < WARM_UP_ROUNDS; round++) {
    batches = (yield* runRound(jobs, batches, sliceMs, progress)).map((passMs) => Math.ceil(sliceMs / 4 / passMs));
  }
  const rounds: number[][] = [];
  const deadline = performance.now() + budgetMs;
  while (rounds.length < MIN_ROUNDS || performance.now() < deadline) {
    rounds.push((yield* runRound(jobs, batches, sliceMs, progress)).map((passMs) => passMs * 1e6));
  }
  const partEnd = (part: number): number => Math.round((rounds.length * part) / PARTS);
  const parts = Array.from({ length: PARTS }, (_, part) =>
    lowerQuartiles(rounds.slice(partEnd(part), partEnd(part + 1))),
  );
  return { rounds: rounds.length, ...summarize(names, lowerQuartiles(rounds), parts) };
}

/** Returns the entrant's jobs, by workload, or what it got wrong. */
function* prepare(entrant: Entrant, plan: Plan, progress: Progress): Steps<Jobs[] | string> {
  try {
    entrant.check?.();
    const jobs: Jobs[] = [];
    for (const workload of plan.workloads) {
      jobs.push(entrant.prepare(workload));
      yield progress;
    }
    return jobs;
  } catch (error) {
    return String((error as Error).message);
  }
}

/** Returns the jobs, by workload, of each contender that gave the right answers. The rest are noted in `result`. */
function* checkAll(entered: Contenders, plan: Plan, result: RaceResult, total: number): Steps<Record<string, Jobs[]>> {
  const entries = Object.entries(entered);
  const outcomes: (Jobs[] | string)[] = [];
  // Of two copies of the same code, V8 encodes about 4% faster with the one that was prepared first.
  for (const [done, index] of shuffledOrder(entries.length).entries()) {
    const [, contender] = entries[index];
    const progress = { done, total, label: "checking answers" };
    yield progress;
    outcomes[index] = "unavailable" in contender ? contender.unavailable : yield* prepare(contender, plan, progress);
  }
  const prepared: Record<string, Jobs[]> = {};
  for (const [index, [name, contender]] of entries.entries()) {
    const outcome = outcomes[index];
    const hasRun = !("unavailable" in contender);
    if (hasRun) {
      result.recommended = contender.recommended ?? result.recommended;
      result.invalid ??= contender.invalid;
    }
    if (typeof outcome === "string") result[hasRun ? "wrong" : "unavailable"][name] = outcome;
    else prepared[name] = outcome;
  }
  return prepared;
}

export function* measure(entered: Contenders, plan: Plan): Steps<RaceResult> {
  const result: RaceResult = { recommended: "", measurements: [], unavailable: {}, wrong: {} };
  const cells = plan.workloads.flatMap(({ name, direction: only }, index) =>
    (only ? [only] : DIRECTIONS).map((direction) => ({ name, index, direction })),
  );
  // A step for each check, for each cell in warming up, and for each cell in timing.
  const checks = Object.keys(entered).length;
  const total = checks + 2 * cells.length + 1;
  const prepared = yield* checkAll(entered, plan, result, total);
  const names = Object.keys(prepared);
  if (names.length === 0) return result;
  const jobsFor = (index: number, direction: Direction): Job[] => names.map((name) => prepared[name][index][direction]);

  // Every call site sees every workload before any is timed, as it would in an application.
  const once = names.map(() => 1);
  let done = checks;
  const step = (label: string): Progress => ({ done: done++, total, label });
  for (const { index, direction } of cells)
    yield* runRound(jobsFor(index, direction), once, plan.sliceMs, step("warming up"));
  // JavaScriptCore runs at half speed until it has been through 256 MB of fresh heap, so the first cell is run twice.
  yield* measureCell(names, jobsFor(cells[0].index, cells[0].direction), plan, step("warming up"));
  for (const { name, index, direction } of cells) {
    const timing = yield* measureCell(names, jobsFor(index, direction), plan, step(`${name} ${direction}`));
    result.measurements.push({ workload: name, direction, ...timing });
  }
  return result;
}
