// Fills the marked sections of the docs from the committed results.
import { readFileSync, writeFileSync } from "node:fs";
import { type EngineResult, loadResults, type Provenance } from "../results.ts";
import { TIE_MARGIN } from "../scoring.ts";
import { renderChart } from "./chart.ts";
import {
  growthTable,
  headlineTable,
  peerWinsTable,
  recommendationTable,
  sizeTable,
  speedUpTable,
  stringTable,
} from "./tables.ts";

const root = new URL("../../../", import.meta.url);
const PAGES = ["README.md", "docs/benchmarks.md", "docs/benchmark-tables.md"];

function describeRun({ date, hardware }: Provenance): string {
  return `Measured on ${date}, on ${hardware}.`;
}

function byEngine(engines: EngineResult[], body: (engine: EngineResult) => string): string {
  return engines.map((engine) => `### ${engine.title}\n\n${body(engine)}`).join("\n\n");
}

/** Returns what each rendered file should hold, by its path from the root. */
export async function renderReport(): Promise<Record<string, string>> {
  const matrix = loadResults("matrix");
  const growth = loadResults("growth");
  const versions = Object.entries(matrix.packages).map(([name, version]) => `\`${name}\` ${version}`);
  const sections: Record<string, string> = {
    headline: headlineTable(matrix.engines),
    recommendation: `A codec within ${Math.round(TIE_MARGIN * 100)}% of the fastest is tied with it.\n\n${recommendationTable(matrix.engines)}`,
    "peer-wins": peerWinsTable(matrix.engines),
    sizes: sizeTable(matrix.sizes),
    run: `${describeRun(matrix)} Versions: ${versions.join(", ")}.`,
    messages: byEngine(matrix.engines, ({ messages }) => speedUpTable(messages)),
    strings: byEngine(matrix.engines, ({ strings }) => stringTable(strings)),
    growth: `${describeRun(growth)}\n\n${growthTable(growth.rows)}`,
  };
  const fill = (page: string): string =>
    readFileSync(new URL(page, root), "utf8").replace(
      /<!-- rendered: (\S+) -->[\s\S]*?<!-- end -->/g,
      (_, name: string) => `<!-- rendered: ${name} -->\n${sections[name]}\n<!-- end -->`,
    );
  return {
    ...Object.fromEntries(PAGES.map((page) => [page, fill(page)])),
    "docs/speed.svg": `${await renderChart(matrix.engines)}\n`,
  };
}

export async function writeReport(): Promise<void> {
  for (const [path, contents] of Object.entries(await renderReport())) writeFileSync(new URL(path, root), contents);
}
