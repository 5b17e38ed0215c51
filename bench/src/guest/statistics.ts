import type { Measurement } from "./contract.ts";

export function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

function medianOfEach(rounds: number[][]): number[] {
  return rounds[0].map((_, index) => median(rounds.map((round) => round[index])));
}

/**
 * Combines rounds of timings, one for each contender. A round is first scaled by how slow its middle
 * contender was, so that neither a machine whose speed drifts nor one erratic contender moves the others.
 */
export function pairedMedians(rounds: number[][]): number[] {
  const usual = medianOfEach(rounds);
  return medianOfEach(
    rounds.map((round) => {
      const slowness = median(round.map((time, index) => time / usual[index]));
      return round.map((time) => time / slowness);
    }),
  );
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
