import { parse, View } from "vega";
import { compile, type TopLevelSpec } from "vega-lite";

export interface Bar {
  direction: string;
  row: string;
  series: string;
  speed: number;
}

export interface Chart {
  title: string;
  bars: Bar[];
  /** One or two of ours, and then the others. A row may have a bar of each. */
  series: string[];
  /** What runs at 1×, to label the dashed line with. */
  baseline: string;
  /** For a page: stacks the panels in this many pixels, in the page's own ink. Else they stand side by side on a background. */
  fitWidth?: number;
}

/** What the rows' labels and the figures take of the width. */
const MARGINS = 160;

/** Bars of speed-ups as SVG, with one scale for both directions and a line at 1×. */
export function renderChart({ title, bars, series, baseline, fitWidth }: Chart): Promise<string> {
  const ink = fitWidth ? "currentColor" : "#1f2328";
  const colours = [...["#2f81f7", "#8250df"].slice(0, series.length - 1), "#9aa4af"];
  const rows = new Set(bars.map(({ row }) => row)).size;
  const barsInRow = bars.length / rows / 2;
  // Room for the longest bar's figure.
  const domainMax = 1.15 * Math.max(1, ...bars.map(({ speed }) => speed));
  const header = {
    labelFontSize: 14,
    labelFontWeight: "bold",
    labelColor: ink,
    labelOrient: "top",
    labelPadding: 18,
  } as const;
  const bar = {
    y: { field: "row", type: "nominal", sort: null, title: null },
    x: {
      field: "speed",
      type: "quantitative",
      title: null,
      scale: { domainMax },
      axis: { tickCount: fitWidth ? 3 : 5, labelExpr: "datum.value + '×'" },
    },
    ...(barsInRow > 1 && { yOffset: { field: "series", sort: series } }),
  } as const;
  const spec: TopLevelSpec = {
    title: { text: title, anchor: "start", fontSize: 16, color: ink },
    background: fitWidth ? "transparent" : "#f6f8fa",
    padding: fitWidth ? 4 : 16,
    data: {
      // The label is from the exact figure, as the tables' are: rounding twice can move its last digit.
      values: bars.map((each) => ({ ...each, speed: Number(each.speed.toFixed(2)), label: each.speed.toFixed(1) })),
    },
    facet: { [fitWidth ? "row" : "column"]: { field: "direction", title: null, header } },
    spec: {
      width: fitWidth ? Math.max(120, fitWidth - MARGINS) : 290,
      height: rows * (8 + 15 * barsInRow),
      layer: [
        {
          mark: "bar",
          encoding: {
            ...bar,
            color: { field: "series", title: null, scale: { domain: series, range: colours } },
          },
        },
        { mark: { type: "rule", color: ink, strokeDash: [4, 3] }, encoding: { x: { datum: 1 } } },
        {
          transform: [{ aggregate: [{ op: "count", as: "count" }] }],
          mark: {
            type: "text",
            align: "left",
            baseline: "bottom",
            dx: -3,
            dy: -3,
            color: ink,
            text: `1× is ${baseline}`,
          },
          encoding: { x: { datum: 1 }, y: { value: 0 } },
        },
        {
          mark: { type: "text", align: "left", dx: 4, color: ink },
          encoding: { ...bar, text: { field: "label" } },
        },
      ],
    },
    config: {
      view: { stroke: null },
      axis: { labelLimit: 0, labelFontSize: 12, labelColor: ink, grid: false },
      legend: { labelLimit: 0, orient: "bottom", labelFontSize: 12, labelColor: ink },
    },
  };
  return new View(parse(compile(spec).spec), { renderer: "none" }).toSVG();
}
