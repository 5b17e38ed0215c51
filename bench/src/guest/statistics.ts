export function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

/**
 * Combines rounds of timings, one for each contender. Each is compared with the first within its
 * round, so that a machine whose speed drifts doesn't favour any.
 */
export function pairedMedians(rounds: number[][]): number[] {
  const baseline = median(rounds.map((round) => round[0]));
  return rounds[0].map((_, index) => baseline * median(rounds.map((round) => round[index] / round[0])));
}

export function byName(names: string[], nanoseconds: number[]): Record<string, number> {
  return Object.fromEntries(names.map((name, index) => [name, Math.round(nanoseconds[index])]));
}
