// Times the registered contenders on the global plan. They take short turns, in shuffled order.
import "./stand-ins.ts";
import { Bench } from "tinybench";
import { DIRECTIONS, type Direction, type Jobs, type Measurement } from "./contract.ts";
import { byName, pairedMedians } from "./statistics.ts";

const WARM_UP_ROUNDS = 3;

let seed = 1;

/** A fixed order would make one contender always collect the garbage of the same other. */
function shuffledOrder(count: number): number[] {
  const order: number[] = [];
  for (let index = 0; index < count; index++) {
    seed = (seed * 48_271) % 0x7fffffff;
    order.splice(seed % (index + 1), 0, index);
  }
  return order;
}

/** Runs each job for one slice. Returns milliseconds for one pass of each. */
function runRound(jobs: (() => number)[], batches: number[]): number[] {
  const bench = new Bench({
    time: plan.sliceMs,
    iterations: 1,
    warmup: false,
    throws: true,
    now: () => performance.now(),
  });
  for (const index of shuffledOrder(jobs.length))
    bench.add(String(index), batched(jobs[index], batches[index]), { async: false });
  bench.runSync();
  return jobs.map((_, index) => {
    const result = bench.getTask(String(index))?.result;
    if (result?.state !== "completed") throw new Error(`A task ended as ${result?.state}`);
    return result.latency.mean / batches[index];
  });
}

function batched(job: () => number, passes: number): () => void {
  return () => {
    let sum = 0;
    for (let pass = 0; pass < passes; pass++) sum += job();
    // Using the sum keeps a JIT from dropping the work.
    if (!(sum >= 0)) throw new Error("A job gave no number");
  };
}

/** Returns how many passes of each job fill about a quarter of a slice, which suits a 1 ms clock too. */
function warmUp(jobs: (() => number)[]): number[] {
  let batches = jobs.map(() => 1);
  for (let round = 0; round < WARM_UP_ROUNDS; round++) {
    batches = runRound(jobs, batches).map((passMs) => Math.ceil(plan.sliceMs / 4 / passMs));
  }
  return batches;
}

function measure(names: string[], jobs: (() => number)[]): Pick<Measurement, "rounds" | "nanoseconds"> {
  const batches = warmUp(jobs);
  const rounds: number[][] = [];
  const deadline = performance.now() + plan.budgetMs;
  while (rounds.length < plan.minRounds || performance.now() < deadline) {
    rounds.push(runRound(jobs, batches));
  }
  const nanoseconds = pairedMedians(rounds).map((milliseconds) => milliseconds * 1e6);
  return { rounds: rounds.length, nanoseconds: byName(names, nanoseconds) };
}

const entries = Object.entries(contenders ?? {});
const names = entries.map(([name]) => name);
const prepared: Jobs[][] = plan.workloads.map((workload) => entries.map(([, contender]) => contender(workload)));
const jobsFor = (index: number, direction: Direction): (() => number)[] =>
  prepared[index].map((jobs) => jobs[direction]);

// Every call site sees every workload before any is timed, as it would in an application.
prepared.forEach((_, index) => {
  for (const direction of DIRECTIONS)
    runRound(
      jobsFor(index, direction),
      names.map(() => 1),
    );
});
plan.workloads.forEach(({ name }, index) => {
  for (const direction of DIRECTIONS)
    report({ workload: name, direction, ...measure(names, jobsFor(index, direction)) });
});
