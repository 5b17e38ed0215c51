// What passes between the benchmark's host and the code that runs on each engine.
import type { InvalidPolicy } from "protobuf-ts-codecs";

/** The message type of a workload. "string" is bare UTF-8, and "custom" is the user's own type. */
export type Shape =
  "emoji" | "catalog" | "library" | "exchange" | "records" | "series" | "scalars" | "descriptors" | "custom" | "string";

export type Direction = "decode" | "encode";

export const DIRECTIONS: Direction[] = ["decode", "encode"];

export interface Workload {
  name: string;
  shape: Shape;
  /** Set where only this one is timed. For `"encode"`, the values may be text that no payload can give back. */
  direction?: Direction;
  /** One message each, in base64. */
  payloads: string[];
  /** What stock writes for them, where that isn't the payloads themselves. */
  canonical?: string[];
  /** The same messages as plain data, where every library spells them alike. */
  values?: unknown[];
  /** How many strings they hold, and the sum of their last characters. */
  digest?: Digest;
  /** For bad text: what each way of reading makes of it, and writes back. */
  readings?: Record<Reading, Workload>;
}

export type Reading = "replace" | "preserve" | "windows1252" | "fallback" | "mixed";

export type Digest = [count: number, sum: number];

export interface Plan {
  workloads: Workload[];
  /** How long each contender runs before the next takes its turn. */
  sliceMs: number;
  /** How long to spend on one workload in one direction. */
  budgetMs: number;
  /** How long the first contender runs each of those by itself first, untimed. */
  warmUpMs?: number;
}

/** Nanoseconds for one pass over the workload, by contender. The first contender is the baseline. */
export interface Measurement {
  workload: string;
  direction: Direction;
  rounds: number;
  nanoseconds: Record<string, number>;
  /** The least and the most that it took beside the baseline: over launches, or over the thirds of a single launch. It holds the figure. */
  spread: Record<string, [least: number, most: number]>;
}

export interface RaceResult {
  /** The name of `recommendedCodec()` on this engine, if it ran. */
  recommended: string;
  /** Set where our codecs ran under a policy of the user's, and not under stock's. */
  invalid?: InvalidPolicy;
  measurements: Measurement[];
  /** Why each contender that needs something of the engine didn't run. */
  unavailable: Record<string, string>;
  /** What each contender got wrong, and so was not timed for. */
  wrong: Record<string, string>;
}

export interface Progress {
  done: number;
  total: number;
  label: string;
}

export type Jobs = Record<Direction, () => number>;

/** `prepare` checks its answers on a workload, and returns what to time. `check` tries known answers. */
export interface Entrant {
  prepare(workload: Workload): Jobs;
  check?(): void;
  recommended?: string;
  invalid?: InvalidPolicy;
}

export type Contender = Entrant | { unavailable: string };

export type Contenders = Record<string, Contender>;

declare global {
  /** Declared by the script that encloses the contenders' bundles, so that nothing lands on an app's global object. */
  const contenders: Contenders;
  function report(value: unknown): void;
}
