// What passes between the benchmark's host and the code in `guest/`, which runs on each engine.

/** The message type of a workload. "string" is bare UTF-8, and "custom" is the user's own type. */
export type Shape = "emoji" | "catalog" | "library" | "descriptors" | "custom" | "string";

export type Direction = "decode" | "encode";

export const DIRECTIONS: Direction[] = ["decode", "encode"];

export interface Workload {
  name: string;
  shape: Shape;
  /** One message each, in base64. */
  payloads: string[];
  /** What stock writes for them, where that isn't the payloads themselves. */
  canonical?: string[];
  /** The same messages as plain data, where every library spells them alike. */
  values?: unknown[];
  /** How many strings they hold, and the sum of their last characters. */
  digest?: Digest;
}

export type Digest = [count: number, sum: number];

export interface Plan {
  workloads: Workload[];
  /** How long each contender runs before the next takes its turn. */
  sliceMs: number;
  /** How long to spend on one workload in one direction. */
  budgetMs: number;
  minRounds: number;
}

/** Nanoseconds for one pass over the workload, by contender. */
export interface Measurement {
  workload: string;
  direction: Direction;
  rounds: number;
  nanoseconds: Record<string, number>;
}

export type GuestReport = Measurement | { recommended: string };

export type Jobs = Record<Direction, () => number>;

/** Checks its answers on a workload, and returns what to time. */
export type Contender = (workload: Workload) => Jobs;

declare global {
  var plan: Plan;
  var contenders: Record<string, Contender> | undefined;
  function report(value: unknown): void;
}
