// Fills the marked sections of the docs from the committed results.
import { readFileSync, writeFileSync } from "node:fs";
import { renderChart } from "../../charts/src/chart.ts";
import { DIRECTIONS } from "../guest/contract.ts";
import { type EngineResult, loadResults, type Provenance } from "../results.ts";
import { BEST_PEER, TABLES } from "../rule/names.ts";
import { score, TIE_MARGIN } from "../rule/scoring.ts";
import { LIGHT_IMPORTS, README_IMPORTS, TABLES_IMPORTS } from "../sizes.ts";
import { allocationTable, costTable, growthTable } from "./growth-tables.ts";
import { whole } from "./markdown.ts";
import {
  badTextTable,
  forSizeTable,
  headlineTable,
  peerLeadsBeyondText,
  peerWinsTable,
  pooledTable,
  recommendationTable,
  settingsTable,
  sizeTable,
  snippetWinsTable,
  steadinessTable,
  tablesGainTable,
  withoutLead,
} from "./summary-tables.ts";
import { cliffTable, scalarTable, speedUpTables, stringTable } from "./tables.ts";

const root = new URL("../../../", import.meta.url);
const PAGES = [
  "README.md",
  "docs/installing.md",
  "docs/react-native.md",
  "docs/benchmarks.md",
  "docs/benchmark-tables.md",
];
const SHOWN_LENGTHS = /\/(32|2048)$/;

/** Readers know their React Native, and not its Hermes. */
const ROW_NAMES: Record<string, string> = {
  "hermes-current": "React Native 0.88 and later",
  "hermes-250829098": "React Native 0.84 to 0.87",
  "hermes-0.81": "React Native 0.74 to 0.83",
  hermes: "React Native 0.70 to 0.73",
};

function inKilobytes(bytes = Number.NaN): string {
  return (bytes / 1000).toFixed(1);
}

function describeRun({ commit, date, hardware }: Provenance): string {
  return `Measured at commit ${commit} on ${date}, on ${hardware}.`;
}

function byEngine(engines: EngineResult[], body: (engine: EngineResult) => string): string {
  return engines.map((engine) => `### ${engine.title}\n\n${body(engine)}`).join("\n\n");
}

function headlineChart(engines: EngineResult[]): Promise<string> {
  const contenders: Record<string, string> = {
    installCodecs: "installCodecs",
    "with tables": TABLES,
    "best other library": BEST_PEER,
  };
  const bars = engines.flatMap(({ title, messages }) =>
    DIRECTIONS.flatMap((direction) =>
      Object.entries(contenders).map(([series, name]) => ({
        direction,
        row: title,
        series,
        speed: score(messages, direction, name),
      })),
    ),
  );
  return renderChart({
    title: "Times as fast as stock protobuf-ts, on text",
    bars,
    series: Object.keys(contenders),
    baseline: "stock",
  });
}

/** Returns what each rendered file should hold, by its path from the root. */
export async function renderReport(): Promise<Record<string, string>> {
  const saved = loadResults("matrix");
  const matrix = {
    ...saved,
    engines: saved.engines.map((each) => ({ ...each, title: ROW_NAMES[each.id] ?? each.title })),
  };
  const growth = loadResults("growth");
  const versions = Object.entries(matrix.packages).map(([name, version]) => `\`${name}\` ${version}`);
  const kilobytes = (name: string): string => inKilobytes(matrix.sizes.find(({ imports }) => imports === name)?.added);
  const sections: Record<string, string> = {
    headline: `${headlineTable(matrix.engines)}\n\n${withoutLead(matrix.engines)}`,
    "tables-gain": tablesGainTable(matrix.engines),
    recommendation: `A codec within ${Math.round(TIE_MARGIN * 100)}% of the fastest, plus the run's [noise](#method), is tied with it.\n\n${recommendationTable(matrix.engines)}`,
    "peer-wins": `${peerWinsTable(matrix.engines)}\n\n${peerLeadsBeyondText(matrix.engines)}`,
    "snippet-wins": snippetWinsTable(matrix.engines),
    settings: settingsTable(matrix.engines),
    costs: costTable(growth.costs),
    "bad-text": badTextTable(matrix.engines),
    "size-headline": `With a bundler that drops unused code, such as esbuild, the example above adds ${kilobytes(README_IMPORTS)} KB minified and gzipped, [the lighter way](docs/bad-text.md#let-bad-text-through) ${kilobytes(LIGHT_IMPORTS)} KB, and \`binaryOptions\` alone ${kilobytes("binaryOptions")} KB. \`installCodecs\` with \`tables\` adds ${kilobytes(TABLES_IMPORTS)} KB. [Metro](docs/react-native.md#bundle-size) keeps everything: ${inKilobytes(matrix.metro.main)} KB.`,
    "metro-sizes": `Metro drops no unused code. Any import from \`protobuf-ts-codecs\` adds ${inKilobytes(matrix.metro.main)} KB to a release bundle, tables included, and one from \`protobuf-ts-codecs/utf8\` ${inKilobytes(matrix.metro.utf8)} KB. That is minified and gzipped JavaScript, before Hermes compiles it.`,
    pooled: pooledTable(matrix.engines),
    allocations: allocationTable(growth.allocations),
    sizes: `${sizeTable(matrix.sizes)}\n\nThe benchmark's own schemas take ${whole(matrix.generated.speed)} bytes generated for speed, and ${whole(matrix.generated.size)} generated for size.`,
    "for-size": forSizeTable(matrix.engines),
    steadiness: steadinessTable(matrix.engines),
    "bad-text-rows": byEngine(matrix.engines, ({ badText }) => speedUpTables(badText)),
    "settings-rows": byEngine(matrix.engines, ({ settings }) => speedUpTables(settings)),
    cliffs: byEngine(matrix.engines, ({ cliffs }) => cliffTable(cliffs)),
    scalars: byEngine(
      matrix.engines.filter(({ scalars }) => scalars.length > 0),
      ({ scalars }) => scalarTable(scalars),
    ),
    run: `${describeRun(matrix)} Versions: ${versions.join(", ")}.`,
    messages: byEngine(matrix.engines, ({ messages }) => speedUpTables(messages)),
    strings: byEngine(matrix.engines, ({ strings }) =>
      stringTable(strings.filter(({ workload }) => SHOWN_LENGTHS.test(workload))),
    ),
    growth: `${describeRun(growth)}\n\n${growthTable(growth.rows)}`,
  };
  const fill = (page: string): string =>
    readFileSync(new URL(page, root), "utf8").replace(
      /<!-- rendered: (\S+) -->[\s\S]*?<!-- end -->/g,
      (_, name: string) => `<!-- rendered: ${name} -->\n${sections[name]}\n<!-- end -->`,
    );
  return {
    ...Object.fromEntries(PAGES.map((page) => [page, fill(page)])),
    "docs/speed.svg": `${await headlineChart(matrix.engines)}\n`,
  };
}

export async function writeReport(): Promise<void> {
  for (const [path, contents] of Object.entries(await renderReport())) writeFileSync(new URL(path, root), contents);
}
