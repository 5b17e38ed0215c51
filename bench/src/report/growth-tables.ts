// The tables of the growth benchmark.
import type { Allocation, Cost, GrowthRow } from "../results.ts";
import { table, times } from "./markdown.ts";

export function growthTable(rows: GrowthRow[]): string {
  const beside = (key: keyof Cost, { ours, stock }: GrowthRow): string => `${ours[key]} (${stock?.[key] ?? "n/a"})`;
  const lines = rows.map((row, index) => {
    const smaller = rows[index - 1];
    const grew = smaller?.input === row.input && smaller.direction === row.direction && smaller.ours.milliseconds > 0;
    const growth = grew ? `${(row.ours.milliseconds / smaller.ours.milliseconds).toFixed(1)}×` : "";
    return [
      row.engine,
      row.input,
      row.direction,
      String(row.megabytes),
      beside("milliseconds", row),
      growth,
      beside("peakMb", row),
      row.heldMb?.toFixed(2) ?? "",
    ];
  });
  return table(
    [["Engine", "Input", "Direction", "MB", "ms (stock)", "Growth", "Peak MB (stock)", "Held MB"], ...lines],
    3,
  );
}

export function allocationTable(allocations: Allocation[]): string {
  const inputs = [...new Set(allocations.map(({ input }) => input))];
  const rows = [...new Set(allocations.map(({ engine }) => engine))].map((engine) => [
    engine,
    ...allocations.filter((each) => each.engine === engine).map(({ multiple }) => `${times(multiple)}×`),
  ]);
  return table([["Engine", ...inputs], ...rows]);
}
