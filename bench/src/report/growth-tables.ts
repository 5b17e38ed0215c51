// The tables of the growth benchmark.
import type { Allocation, Cost, CostRow, GrowthRow } from "../results.ts";
import { table, times } from "./markdown.ts";

/** A row for the largest size of each input, with what each tenfold step up to it cost. */
export function growthTable(rows: GrowthRow[]): string {
  const labelsOf = ({ engine, input, direction }: GrowthRow): string[] => [engine, input, direction];
  const lines = [...new Set(rows.map((row) => labelsOf(row).join()))].map((label) => {
    const sizes = rows.filter((row) => labelsOf(row).join() === label);
    const largest = sizes[sizes.length - 1];
    const costAndSteps = (key: keyof Cost): string[] => [
      `${largest.ours[key]} (${largest.stock?.[key] ?? "n/a"})`,
      sizes
        .slice(1)
        .map(({ ours }, index) => ours[key] / sizes[index].ours[key])
        .map((step) => (Number.isFinite(step) ? `${step.toFixed(1)}×` : "n/a"))
        .join(", "),
    ];
    return [
      ...labelsOf(largest),
      String(largest.megabytes),
      ...costAndSteps("milliseconds"),
      ...costAndSteps("peakMb"),
      largest.heldMb?.toFixed(2) ?? "",
    ];
  });
  const header = ["Engine", "Input", "Direction", "MB", "ms (stock)", "Growth", "Peak MB (stock)", "Growth", "Held MB"];
  return table([header, ...lines], 3);
}

export function allocationTable(allocations: Allocation[]): string {
  const inputs = [...new Set(allocations.map(({ input }) => input))];
  const rows = [...new Set(allocations.map(({ engine }) => engine))].map((engine) => [
    engine,
    ...allocations.filter((each) => each.engine === engine).map(({ multiple }) => `${times(multiple)}×`),
  ]);
  return table([["Engine", ...inputs], ...rows]);
}

export function costTable(costs: CostRow[]): string {
  const rows = costs.map(({ engine, input, ours, twin }) => [
    engine,
    input,
    ...(["milliseconds", "peakMb"] as const).map((key) => `${ours[key]} (${times(ours[key] / twin[key])}×)`),
  ]);
  return table([["Engine", "Case", "ms", "Peak MB"], ...rows], 2);
}
