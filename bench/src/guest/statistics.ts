import { DIRECTIONS, type Measurement } from "./contract.ts";

/** Medians have settled when one more launch moves no contender's mean by this share, beside the others. */
export const SETTLED_WITHIN = 0.03;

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
    // The median of the whole is scaled otherwise than its parts, and can lie outside them.
    const times = [medians, ...parts].map((part) => Math.round((medians[0] * part[index]) / part[0]));
    return [Math.min(...times), Math.max(...times)];
  };
  return {
    nanoseconds: Object.fromEntries(names.map((name, index) => [name, Math.round(medians[index])])),
    spread: Object.fromEntries(names.map((name, index) => [name, rangeOf(index)])),
  };
}

export function hasSettled(before: Measurement[], after: Measurement[]): boolean {
  return DIRECTIONS.every((direction) => {
    const cells = after.flatMap((cell, index) => (cell.direction === direction ? [[before[index], cell]] : []));
    const moves = Object.keys(after[0].nanoseconds).map((name) =>
      geometricMean(cells.map(([earlier, later]) => later.nanoseconds[name] / earlier.nanoseconds[name])),
    );
    // What moves them all alike is the machine's drift.
    return moves.every((move) => Math.abs(move / median(moves) - 1) < SETTLED_WITHIN);
  });
}
