// The tables that sum up all the engines.
import { DIRECTIONS, type Direction, type Measurement } from "../guest/contract.ts";
import type { EngineResult, Size } from "../results.ts";
import {
  BEST_PEER,
  FOR_SIZE,
  OUTSIDE_MEANS,
  SNIPPET,
  TABLES,
  WITH_FIELDS,
  WITH_LISTENER,
  WITH_TABLES,
} from "../rule/names.ts";
import {
  baselineOf,
  codecFor,
  counted,
  fastestPeer,
  lead,
  noiseOf,
  speedUp,
  TIE_MARGIN,
  winners,
  winsClearly,
} from "../rule/scoring.ts";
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
    ...["installCodecs", TABLES].flatMap((way) =>
      ["stock", BEST_PEER].map((rival) => bothWays(messages, way, rival, 1)),
    ),
  ]);
  const header = ["Default vs stock", "Default vs best other", "`tables` vs stock", "`tables` vs best other"];
  return table([["Decode / encode", ...header], ...rows]);
}

/** Says where the default has no lead over the best other library, which a figure of 1.0× or 1.1× leaves open. */
export function withoutLead(engines: Pick<EngineResult, "title" | "messages">[]): string {
  const standings: Record<string, (ratio: number) => boolean> = {
    "only level with": (ratio) => Math.abs(ratio - 1) <= TIE_MARGIN,
    behind: (ratio) => ratio < 1 - TIE_MARGIN,
  };
  const sentences = Object.entries(standings).flatMap(([standing, holds]) =>
    DIRECTIONS.flatMap((direction) => {
      const where = engines.filter(({ messages }) => holds(lead(messages, direction, "installCodecs", BEST_PEER)));
      const titles = new Intl.ListFormat("en").format(where.map(({ title }) => title));
      return titles ? `To ${direction}, the default is ${standing} the best other library on ${titles}.` : [];
    }),
  );
  return sentences.join("\n") || "The default leads the best other library on every engine, both ways.";
}

/** What tables gain on each kind of code, in bold where the advice would name them. */
export function tablesGainTable(engines: EngineResult[]): string {
  const rows = engines.map(({ title, messages }) => [
    title,
    ...["", FOR_SIZE].map((code) => {
      const gain = bothWays(messages, TABLES + code, `installCodecs${code}`, 1);
      return winsClearly(messages, TABLES + code, `installCodecs${code}`) ? `**${gain}**` : gain;
    }),
  ]);
  return table([["Decode / encode", "Code for speed", "Code for size"], ...rows]);
}

export function forSizeTable(engines: EngineResult[]): string {
  const rows = engines.map(({ title, messages }) => [
    title,
    ...["installCodecs", TABLES].map((way) => bothWays(messages, way + FOR_SIZE, "installCodecs", 2)),
  ]);
  return table([["Decode / encode", "By default", "With `tables`"], ...rows]);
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
  const rows = engines.map(({ title, settings }) => [
    title,
    bothWays(settings, WITH_FIELDS, "installCodecs", 2),
    bothWays(settings, WITH_FIELDS + WITH_TABLES, TABLES, 2),
    bothWays(settings, WITH_LISTENER, "installCodecs", 2),
  ]);
  return table([["Decode / encode", "`fields`", "`fields`, with `tables`", "`onBadText`"], ...rows]);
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

/** The text workloads on which the baseline or a peer beats the contender, under the name of each winner. */
function lossesOf(measurements: Measurement[], direction: Direction, contender: string): string {
  const byRival: Record<string, string[]> = {};
  for (const cell of counted(measurements, direction)) {
    const rival = speedUp(cell, BEST_PEER) > 1 ? fastestPeer(cell) : baselineOf(cell);
    const gap = speedUp(cell, rival) / speedUp(cell, contender);
    if (gap >= 1.005) byRival[rival] = [...(byRival[rival] ?? []), `${cell.workload} ${times(gap)}×`];
  }
  return Object.entries(byRival)
    .map(([rival, wins]) => `${rival}: ${wins.join(", ")}`)
    .join("; ");
}

/** Where the snippet or pbf reads bad text faster than `"replace"`, which gives the same text. */
export function snippetWinsTable(engines: EngineResult[]): string {
  const rows = engines.map(({ title, badText }) => [title, lossesOf(badText, "decode", "replace")]);
  return table([["Engine", 'Reads bad text faster than `"replace"`'], ...rows.filter(([, wins]) => wins)], 2);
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
  const rows = engines.map(({ title, messages }) => [
    title,
    ...DIRECTIONS.map((direction) => lossesOf(messages, direction, "installCodecs")),
  ]);
  return table([["Engine", "Decode", "Encode"], ...rows.filter(([, ...wins]) => wins.some(Boolean))], 3);
}

/** The best other library's widest lead over the default, on each workload that isn't text. */
export function peerLeadsBeyondText(engines: EngineResult[]): string {
  const cells = engines.flatMap(({ messages }) => messages);
  const leads = OUTSIDE_MEANS.map((name) => {
    const gaps = cellsOf(cells, name).map((cell) => speedUp(cell, BEST_PEER) / speedUp(cell, "installCodecs"));
    return `${times(Math.max(...gaps))}× on \`${name}\``;
  });
  return `Beyond text, another library is up to ${leads.join(" and ")}.`;
}

export function sizeTable(sizes: Size[]): string {
  const rows = sizes.map(({ imports, added, alone }) => [
    imports === "*" ? "everything" : `\`${imports}\``,
    whole(added),
    whole(alone),
  ]);
  return table([["Import", "Bytes added to an app", "Bytes bundled alone"], ...rows]);
}
