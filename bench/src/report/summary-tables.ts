// The tables that sum up all the engines.
import { DIRECTIONS, type Measurement } from "../guest/contract.ts";
import type { EngineResult, Size } from "../results.ts";
import { BEST_PEER, FOR_SIZE, SNIPPET, WITH_FIELDS, WITH_LISTENER } from "../rule/names.ts";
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

/** The share of its speed on clean text that `installCodecs` keeps with each setting. */
export function settingsTable(engines: EngineResult[]): string {
  const rows = engines.map(({ title, settings }) => {
    const forSize = WITH_FIELDS + FOR_SIZE in settings[0].nanoseconds ? FOR_SIZE : "";
    return [
      title,
      bothWays(settings, WITH_FIELDS, "installCodecs", 2),
      bothWays(settings, WITH_FIELDS + forSize, `installCodecs${forSize}`, 2),
      bothWays(settings, WITH_LISTENER, "installCodecs", 2),
    ];
  });
  return table([["Decode / encode", "`fields`", "`fields`, code for size", "`onBadText`"], ...rows]);
}

/** Each column's heading, its row, and whether its mean is over the workloads in Latin-1 alone. */
const BAD_TEXT_COLUMNS: [heading: string, row: string, isForLatin1?: boolean][] = [
  ['`"replace"`', "replace"],
  ['`"preserve"`', "preserve"],
  ['`"replace"` with `onBadText`', "replace, onBadText"],
  ["`windows1252Codec()`", "windows1252Codec", true],
  ["It as the fallback", "Windows-1252 fallback", true],
  ["`mixedTextFallback()`", "mixedTextFallback", true],
];

/** Reading, as multiples of the snippet. */
export function badTextTable(engines: EngineResult[]): string {
  const rows = engines.map(({ title, badText }) => [
    title,
    ...BAD_TEXT_COLUMNS.map(([, row, isForLatin1]) => {
      const cells = badText.filter(({ workload }) => !isForLatin1 || workload.startsWith("latin1"));
      return `${lead(cells, "decode", row, SNIPPET).toFixed(2)}×`;
    }),
  ]);
  return table([["Reading", ...BAD_TEXT_COLUMNS.map(([heading]) => heading)], ...rows]);
}

/** Where the snippet or pbf reads bad text faster than `"replace"`, which gives the same text. */
export function snippetWinsTable(engines: EngineResult[]): string {
  const rows = engines.map(({ title, badText }) => {
    const wins = badText.flatMap((cell) => {
      const rival = speedUp(cell, BEST_PEER) > 1 ? fastestPeer(cell) : SNIPPET;
      const gap = speedUp(cell, rival) / speedUp(cell, "replace");
      return cell.direction === "decode" && gap >= 1.005 ? [`${cell.workload}: ${rival} ${times(gap)}×`] : [];
    });
    return [title, wins.join("; ") || "none"];
  });
  return table([["Engine", 'Reads bad text faster than `"replace"`'], ...rows], 2);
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
