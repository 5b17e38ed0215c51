// Markdown tables, which read well in a terminal too.
import { markdownTable } from "markdown-table";
import { DIRECTIONS, type Measurement } from "../guest/contract.ts";
import type { Cost, EngineResult, GrowthRow, Size } from "../results.ts";
import { BEST_PEER, fastestPeer, score, speedUp, winners } from "../scoring.ts";

/** The first `textColumns` are left-aligned, and the rest are figures. */
function table(rows: string[][], textColumns = 1): string {
  return markdownTable(rows, { align: rows[0].map((_, column) => (column < textColumns ? "l" : "r")) });
}

function times(ratio: number): string {
  return ratio.toFixed(ratio < 10 ? 2 : 1);
}

function whole(value: number): string {
  return Math.round(value).toLocaleString("en-US");
}

export function verdict(codecs: string[]): string {
  return codecs.length > 1 ? `tie: ${codecs.join(", ")}` : codecs[0];
}

export function speedUpTable(measurements: Measurement[]): string {
  return DIRECTIONS.map((direction) => {
    const cells = measurements.filter((measurement) => measurement.direction === direction);
    const contenders = Object.keys(cells[0].nanoseconds).filter((name) => name !== "stock");
    return table([
      [`${direction}, × stock`, ...cells.map(({ workload }) => workload), "mean"],
      [
        "stock, µs a pass",
        ...cells.map(({ nanoseconds }) => (nanoseconds.stock < 1e5 ? times : whole)(nanoseconds.stock / 1000)),
        "",
      ],
      ...contenders.map((name) => [
        name,
        ...cells.map((cell) => times(speedUp(cell, name))),
        times(score(cells, direction, name)),
      ]),
    ]);
  }).join("\n\n");
}

export function stringTable(measurements: Measurement[]): string {
  const contenders = Object.keys(measurements[0].nanoseconds);
  const decodes = measurements.filter(({ direction }) => direction === "decode");
  const rows = decodes.map(({ workload }) => {
    const both = measurements.filter((measurement) => measurement.workload === workload);
    return [workload, ...contenders.map((name) => both.map(({ nanoseconds }) => whole(nanoseconds[name])).join(" / "))];
  });
  return table([["ns, decode / encode", ...contenders], ...rows]);
}

export function headlineTable(engines: EngineResult[]): string {
  const rows = engines.map(({ title, polyfilled, recommended, messages }) => [
    polyfilled ? `${title} ¹` : title,
    recommended.replace("+", " + "),
    ...DIRECTIONS.map((direction) => {
      const [ours, peer] = ["binaryOptions", BEST_PEER].map((name) => score(messages, direction, name).toFixed(1));
      return `**${ours}×** (${peer}×)`;
    }),
  ]);
  const note = "¹ No Encoding API, so stock and the peers ran on the `@exodus/bytes` polyfill.";
  return `${table([["Engine", "`binaryOptions` uses", "Decode (best peer)", "Encode (best peer)"], ...rows], 2)}\n\n${note}`;
}

export function recommendationTable(engines: EngineResult[]): string {
  const rows = engines.map(({ title, version, messages }) => [
    title,
    version,
    ...DIRECTIONS.map((direction) => verdict(winners(messages, direction))),
  ]);
  return table([["Engine", "Version", "Fastest at decoding", "Fastest at encoding"], ...rows], 4);
}

export function peerWinsTable(engines: EngineResult[]): string {
  const wins = (messages: Measurement[], direction: string): string[] =>
    messages.flatMap((cell) => {
      const lead = speedUp(cell, BEST_PEER) / speedUp(cell, "binaryOptions");
      return cell.direction === direction && lead >= 1.005
        ? [`${cell.workload}: ${fastestPeer(cell)} ${times(lead)}×`]
        : [];
    });
  const rows = engines.map(({ title, messages }) => [
    title,
    ...DIRECTIONS.map((direction) => wins(messages, direction).join("; ") || "none"),
  ]);
  return table([["Engine", "Decode", "Encode"], ...rows], 3);
}

export function sizeTable(sizes: Size[]): string {
  const rows = sizes.map(({ imports, added, alone }) => [
    imports === "*" ? "everything" : `\`${imports}\``,
    whole(added),
    whole(alone),
  ]);
  return table([["Import", "Bytes added to an app", "Bytes bundled alone"], ...rows]);
}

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
