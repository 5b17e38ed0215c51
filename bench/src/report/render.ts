// Fills the marked sections of the docs from the committed results.
import { readFileSync, writeFileSync } from "node:fs";
import { renderChart } from "../../charts/src/chart.ts";
import { DIRECTIONS } from "../guest/contract.ts";
import { type EngineResult, loadResults, type Provenance } from "../results.ts";
import { BEST_PEER } from "../rule/names.ts";
import { score, TIE_MARGIN } from "../rule/scoring.ts";
import { allocationTable, growthTable } from "./growth-tables.ts";
import { headlineTable, optionsTable, peerWinsTable, recommendationTable, sizeTable } from "./summary-tables.ts";
import { leadTable, speedUpTable, stringTable } from "./tables.ts";

const root = new URL("../../../", import.meta.url);
const PAGES = ["README.md", "docs/benchmarks.md", "docs/benchmark-tables.md", "docs/react-native.md"];

function describeRun({ date, hardware }: Provenance): string {
  return `Measured on ${date}, on ${hardware}.`;
}

function byEngine(engines: EngineResult[], body: (engine: EngineResult) => string): string {
  return engines.map((engine) => `### ${engine.title}\n\n${body(engine)}`).join("\n\n");
}

function headlineChart(engines: EngineResult[]): Promise<string> {
  const contenders: Record<string, string> = { binaryOptions: "binaryOptions", "best other library": BEST_PEER };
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
  return renderChart({ title: "Times faster than stock protobuf-ts, on text", bars, series: Object.keys(contenders) });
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
    options: optionsTable(matrix.engines),
    hermes: byEngine(
      matrix.engines.filter(({ id }) => id.startsWith("hermes")),
      ({ messages }) => leadTable(messages, ["stock", BEST_PEER]),
    ),
    allocations: allocationTable(growth.allocations),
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
    "docs/speed.svg": `${await headlineChart(matrix.engines)}\n`,
  };
}

export async function writeReport(): Promise<void> {
  for (const [path, contents] of Object.entries(await renderReport())) writeFileSync(new URL(path, root), contents);
}
