// The tables of one engine's race.
import { DIRECTIONS, type Measurement } from "../guest/contract.ts";
import type { StringTiming } from "../results.ts";
import { baselineOf, lead, score, speedUp } from "../rule/scoring.ts";
import { table, times, whole } from "./markdown.ts";

/** A cell whose slowest launch took this many times its fastest is shown with its range. */
const WIDE_SPREAD = 1.25;

function speedUpWithSpread(cell: Measurement, name: string): string {
  const [least, most] = cell.spread[name];
  const baseline = cell.nanoseconds[baselineOf(cell)];
  const range = most / least >= WIDE_SPREAD ? ` (${times(baseline / most)}–${times(baseline / least)})` : "";
  return times(speedUp(cell, name)) + range;
}

const RANGE_KEY =
  "In brackets: the slowest and the fastest launch, or third of a single launch, where they differ by a quarter.";

export function speedUpTable(measurements: Measurement[]): string {
  const tables = speedUpTables(measurements);
  return tables.includes("–") ? `${tables}\n\n${RANGE_KEY}` : tables;
}

export function speedUpTables(measurements: Measurement[]): string {
  return DIRECTIONS.map((direction) => {
    const cells = measurements.filter((measurement) => measurement.direction === direction);
    const [baseline, ...contenders] = Object.keys(cells[0].nanoseconds);
    const microseconds = cells.map(({ nanoseconds }) => nanoseconds[baseline] / 1000);
    return table([
      [`${direction}, × ${baseline}`, ...cells.map(({ workload }) => workload), "mean"],
      [`${baseline}, µs a pass`, ...microseconds.map((time) => (time < 100 ? times : whole)(time)), ""],
      ...contenders.map((name) => [
        name,
        ...cells.map((cell) => speedUpWithSpread(cell, name)),
        times(score(cells, direction, name)),
      ]),
    ]);
  }).join("\n\n");
}

/** How many times as fast the contender is as each rival. */
export function leadTable(measurements: Measurement[], contender: string, rivals: string[]): string {
  const rows = DIRECTIONS.flatMap((direction) => {
    const cells = measurements.filter((measurement) => measurement.direction === direction);
    return rivals.map((rival) => [
      `${direction}, vs ${rival}`,
      ...[...cells.map((cell) => [cell]), cells].map((some) => times(lead(some, direction, contender, rival))),
    ]);
  });
  return table([[`\`${contender}\``, ...new Set(measurements.map(({ workload }) => workload)), "mean"], ...rows]);
}

export function stringTable(measurements: StringTiming[]): string {
  const contenders = Object.keys(measurements[0].nanoseconds);
  const decodes = measurements.filter(({ direction }) => direction === "decode");
  const rows = decodes.map(({ workload }) => {
    const both = measurements.filter((measurement) => measurement.workload === workload);
    return [workload, ...contenders.map((name) => both.map(({ nanoseconds }) => whole(nanoseconds[name])).join(" / "))];
  });
  return table([["ns, decode / encode", ...contenders], ...rows]);
}

export function cliffTable(measurements: Measurement[]): string {
  const [baseline, ...contenders] = Object.keys(measurements[0].nanoseconds);
  const rows = measurements.map((cell) => [
    `${cell.direction} ${cell.workload}`,
    ...contenders.map((name) => speedUpWithSpread(cell, name)),
  ]);
  return table([[`× ${baseline}`, ...contenders], ...rows]);
}

export function scalarTable(measurements: Measurement[]): string {
  const [, ...contenders] = Object.keys(measurements[0].nanoseconds);
  const rows = [...new Set(measurements.map(({ workload }) => workload))].map((name) => {
    const both = measurements.filter(({ workload }) => workload === name);
    return [name, ...contenders.map((contender) => both.map((cell) => times(speedUp(cell, contender))).join(" / "))];
  });
  return table([["× stock, decode / encode", ...contenders], ...rows]);
}
