import type { Measurement } from "./contract.ts";

export function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/**
 * Combines rounds of timings, one for each contender. Each is compared with the first within its
 * round, so that a machine whose speed drifts doesn't favour any.
 */
export function pairedMedians(rounds: number[][]): number[] {
  const baseline = median(rounds.map((round) => round[0]));
  return rounds[0].map((_, index) => baseline * median(rounds.map((round) => round[index] / round[0])));
}

/** Names the `medians`, and gives each its range over `parts`, which are runs of their own. All are nanoseconds. */
export function summarize(
  names: string[],
  medians: number[],
  parts: number[][],
): Pick<Measurement, "nanoseconds" | "spread"> {
  const rangeOf = (index: number): [number, number] => {
    const times = parts.map((part) => Math.round((medians[0] * part[index]) / part[0]));
    return [Math.min(...times), Math.max(...times)];
  };
  return {
    nanoseconds: Object.fromEntries(names.map((name, index) => [name, Math.round(medians[index])])),
    spread: Object.fromEntries(names.map((name, index) => [name, rangeOf(index)])),
  };
}
