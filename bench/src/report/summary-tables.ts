// The tables that sum up all the engines.
import { DIRECTIONS, type Measurement } from "../guest/contract.ts";
import type { EngineResult, Size } from "../results.ts";
import { BEST_PEER } from "../rule/names.ts";
import { fastestPeer, lead, score, speedUp, winners } from "../rule/scoring.ts";
import { table, times, whole } from "./markdown.ts";

function cellsOf(messages: Measurement[], name: string): Measurement[] {
  return messages.filter(({ workload }) => workload === name);
}

export function headlineTable(engines: EngineResult[]): string {
  const rows = engines.map(({ title, messages }) => [
    title,
    ...["stock", BEST_PEER].flatMap((rival) =>
      DIRECTIONS.map((direction) => `${lead(messages, direction, "binaryOptions", rival).toFixed(1)}×`),
    ),
  ]);
  const header = [
    "Engine",
    "Decode, vs stock",
    "Encode, vs stock",
    "Decode, vs best other library",
    "Encode, vs best other library",
  ];
  return table([header, ...rows]);
}

export function recommendationTable(engines: EngineResult[]): string {
  const verdict = (codecs: string[]): string => (codecs.length > 1 ? `tie: ${codecs.join(", ")}` : codecs[0]);
  const rows = engines.map(({ title, version, recommended, messages }) => [
    `${title} (${version})`,
    recommended.replace("+", " + "),
    ...DIRECTIONS.map((direction) => verdict(winners(messages, direction))),
  ]);
  return table([["Engine", "`binaryOptions` uses", "Fastest at decoding", "Fastest at encoding"], ...rows], 4);
}

/** What `fields` costs and what pooled results gain, each on the workload where it shows most. */
export function optionsTable(engines: EngineResult[]): string {
  const rows = engines.map(({ title, messages }) => [
    title,
    ...DIRECTIONS.map((direction) => `${times(score(cellsOf(messages, "labels"), direction, "fields"))}×`),
    `${times(lead(cellsOf(messages, "small"), "encode", "pooled", "binaryOptions"))}×`,
  ]);
  const header = ["Engine", "`fields` decode, vs stock", "`fields` encode, vs stock", "Pooled encode, vs owned"];
  return table([header, ...rows]);
}

export function peerWinsTable(engines: EngineResult[]): string {
  const wins = (messages: Measurement[], direction: string): string[] =>
    messages.flatMap((cell) => {
      const gap = speedUp(cell, BEST_PEER) / speedUp(cell, "binaryOptions");
      return cell.direction === direction && gap >= 1.005
        ? [`${cell.workload}: ${fastestPeer(cell)} ${times(gap)}×`]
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
