import { parse, View } from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import { DIRECTIONS } from "../guest/contract.ts";
import type { EngineResult } from "../results.ts";
import { BEST_PEER, score } from "../scoring.ts";

const SERIES = ["binaryOptions", BEST_PEER];
const INK = "#1f2328";

/** A bar chart of the headline figures. It has a background of its own, so it reads on light and dark pages. */
export function renderChart(engines: EngineResult[]): Promise<string> {
  const values = engines.flatMap(({ title, messages }) =>
    DIRECTIONS.flatMap((direction) =>
      SERIES.map((series) => ({
        title,
        direction,
        series,
        speed: Number(score(messages, direction, series).toFixed(1)),
      })),
    ),
  );
  const spec: TopLevelSpec = {
    title: { text: "Times faster than stock protobuf-ts, on text", anchor: "start", fontSize: 16 },
    background: "#f6f8fa",
    padding: 16,
    data: { values },
    facet: { column: { field: "direction", title: null, header: { labelFontSize: 14, labelFontWeight: "bold" } } },
    spec: {
      width: 290,
      height: 340,
      encoding: {
        y: { field: "title", type: "nominal", sort: null, title: null },
        yOffset: { field: "series", sort: SERIES },
        x: { field: "speed", type: "quantitative", title: null, axis: { tickCount: 5 } },
      },
      layer: [
        {
          mark: "bar",
          encoding: {
            color: { field: "series", title: null, scale: { domain: SERIES, range: ["#0969da", "#afb8c1"] } },
          },
        },
        {
          mark: { type: "text", align: "left", dx: 3, color: INK },
          encoding: { text: { field: "speed", format: ".1f" } },
        },
      ],
    },
    resolve: { scale: { x: "independent" } },
    config: {
      view: { stroke: null },
      axis: { labelFontSize: 12, labelColor: INK },
      legend: { orient: "bottom", labelFontSize: 12 },
    },
  };
  return new View(parse(compile(spec).spec), { renderer: "none" }).toSVG();
}
