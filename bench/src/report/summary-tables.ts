// The tables that sum up all the engines.
import { DIRECTIONS, type Measurement } from "../guest/contract.ts";
import type { EngineResult, Size } from "../results.ts";
import { BAD_TEXT_ROWS, BEST_PEER, FOR_SIZE, SHORT_STRING_WORKLOADS, WITH_FIELDS } from "../rule/names.ts";
import { codecFor, fastestPeer, lead, noiseOf, speedUp, winners } from "../rule/scoring.ts";
import { table, times, whole } from "./markdown.ts";

function cellsOf(messages: Measurement[], name: string): Measurement[] {
  return messages.filter(({ workload }) => workload === name);
}

function bothWays(messages: Measurement[], contender: string, rival: string, digits: number): string {
  return DIRECTIONS.map((direction) => `${lead(messages, direction, contender, rival).toFixed(digits)}×`).join(" / ");
}

export function headlineTable(engines: EngineResult[]): string {
  const rows = engines.map(({ title, messages }) => [
    title,
    ...["stock", BEST_PEER, "binaryOptions"].map((rival) => bothWays(messages, "installCodecs", rival, 1)),
  ]);
  return table([["Decode / encode", "vs stock", "vs the best other library", "vs passing `binaryOptions`"], ...rows]);
}

export function forSizeTable(engines: EngineResult[]): string {
  const rows = engines.map(({ title, messages }) => [
    title,
    ...[`binaryOptions${FOR_SIZE}`, "installCodecs"].map((rival) =>
      bothWays(messages, `installCodecs${FOR_SIZE}`, rival, 2),
    ),
  ]);
  return table([
    ["Decode / encode", "vs `binaryOptions` on the same code", "vs `installCodecs` on code for speed"],
    ...rows,
  ]);
}

/** How far each engine's figures can be trusted. */
export function steadinessTable(engines: EngineResult[]): string {
  const rows = engines.map(({ title, launches, isSettled, messages, recommended }) => [
    title,
    `${launches}${isSettled ? "" : ", unsettled"}`,
    DIRECTIONS.map((direction) =>
      codecFor(recommended, direction) in messages[0].nanoseconds
        ? `${Math.round(100 * noiseOf(messages, direction, recommended))}%`
        : "n/a",
    ).join(" / "),
  ]);
  return table([["Engine", "Launches", "Noise, decode / encode"], ...rows]);
}

export function recommendationTable(engines: EngineResult[]): string {
  const verdict = (codecs: string[]): string => (codecs.length > 1 ? `tie: ${codecs.join(", ")}` : codecs[0]);
  const rows = engines.map(({ title, version, recommended, messages }) => [
    `${title} (${version})`,
    recommended.replace("+", " + "),
    ...DIRECTIONS.map((direction) => verdict(winners(messages, direction, recommended))),
  ]);
  return table([["Engine", "The default is", "Fastest at decoding", "Fastest at encoding"], ...rows], 4);
}

/** The share of its speed that `installCodecs` keeps with `fields`, and with a bad byte among many short strings. */
function keptShares({ badText }: EngineResult, code: string): string[] {
  const short = badText.filter(({ workload }) => SHORT_STRING_WORKLOADS.includes(workload));
  const share = (cells: Measurement[], row: string): string => bothWays(cells, row + code, `installCodecs${code}`, 2);
  return [share(badText, WITH_FIELDS), ...Object.keys(BAD_TEXT_ROWS).map((row) => share(short, row))];
}

const BAD_TEXT_HEADER = [
  "Decode / encode",
  "One entry in `fields`",
  'A bad byte, `"replace"`',
  'A bad byte, `"preserve"`',
];

export function badTextTable(engines: EngineResult[]): string {
  const rows = engines.flatMap((engine) =>
    ["", FOR_SIZE]
      .filter((code) => `installCodecs${code}` in engine.badText[0].nanoseconds)
      .map((code) => [engine.title + code, ...keptShares(engine, code)]),
  );
  return table([BAD_TEXT_HEADER, ...rows]);
}

/** For the README: each Hermes, and one JIT. */
export function badTextHeadline(engines: EngineResult[]): string {
  const shown = engines.filter(({ id }) => id.startsWith("hermes") || id === "node24");
  return table([BAD_TEXT_HEADER, ...shown.map((engine) => [engine.title, ...keptShares(engine, "")])]);
}

/** On the workload where it shows most. */
export function pooledTable(engines: EngineResult[]): string {
  const rows = engines.map(({ title, messages }) => [
    title,
    `${times(lead(cellsOf(messages, "small"), "encode", "pooled", "binaryOptions"))}×`,
  ]);
  return table([["Engine", "Pooled, vs results that own their buffer"], ...rows]);
}

export function peerWinsTable(engines: EngineResult[]): string {
  const wins = (messages: Measurement[], direction: string): string[] =>
    messages.flatMap((cell) => {
      const rival = speedUp(cell, BEST_PEER) > 1 ? fastestPeer(cell) : "stock";
      const gap = speedUp(cell, rival) / speedUp(cell, "installCodecs");
      return cell.direction === direction && gap >= 1.005 ? [`${cell.workload}: ${rival} ${times(gap)}×`] : [];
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
