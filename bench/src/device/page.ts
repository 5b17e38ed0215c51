// What the page does. All that it shows is set as text, never as markup, but for the chart's own SVG.
import { renderChart } from "../../charts/src/chart.ts";
import { DIRECTIONS } from "../guest/contract.ts";
import { PEERS } from "../rule/names.ts";
import { baselineOf, score } from "../rule/scoring.ts";
import { type Cargo, type DeviceResult, type Entrant, runOnDevice } from "./run-on-device.ts";

declare const cargo: Cargo;
declare const entrants: Entrant[];

const SERIES = ["protobuf-ts-codecs", "others"];

function element<Kind extends HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

function showList(id: string, lines: string[]): void {
  element(id).replaceChildren(
    ...lines.map((textContent) => Object.assign(document.createElement("li"), { textContent })),
  );
}

async function showChart({ measurements }: DeviceResult): Promise<void> {
  if (measurements.length === 0) return;
  const bars = DIRECTIONS.flatMap((direction) =>
    Object.keys(measurements[0].nanoseconds).map((name) => ({
      direction,
      row: name,
      series: SERIES[name === "stock" || PEERS.includes(name) ? 1 : 0],
      speed: score(measurements, direction, name),
    })),
  );
  const chart = element("chart");
  const baseline = baselineOf(measurements[0]);
  const title = `Times as fast as ${baseline}`;
  chart.innerHTML = await renderChart({ title, bars, series: SERIES, baseline, fitWidth: chart.clientWidth });
}

function describeNoise({ recommended, invalid }: DeviceResult): string {
  const twin = invalid ? "recommendedCodec" : "binaryOptions";
  return `${twin} and ${recommended.replace("+", " or ")} run the same code here, so the gap between their bars is noise.`;
}

async function run(): Promise<void> {
  const [button, bar] = [element<HTMLButtonElement>("run"), element<HTMLProgressElement>("progress")];
  button.disabled = true;
  element("results").hidden = true;
  bar.hidden = false;
  try {
    const result = await runOnDevice(entrants, cargo, ({ done, total, label }) => {
      bar.value = done / total;
      element("status").textContent = `${label}…`;
    });
    element("noise").textContent = describeNoise(result);
    showList("warnings", result.warnings);
    element("verdict").textContent = result.advice.verdict;
    element("code").textContent = result.advice.code;
    element<HTMLTextAreaElement>("json").value = JSON.stringify(result);
    element("results").hidden = false;
    await showChart(result);
    element("status").textContent = "Done.";
  } catch (error) {
    element("status").textContent = `Failed: ${error}`;
  }
  bar.hidden = true;
  button.disabled = false;
}

async function copy(): Promise<void> {
  const json = element<HTMLTextAreaElement>("json");
  json.hidden = false;
  json.select();
  let isCopied = true;
  try {
    await navigator.clipboard.writeText(json.value);
  } catch {
    // Some browsers keep the clipboard API from a page on disk.
    isCopied = document.execCommand("copy");
  }
  element("copied").textContent = isCopied ? "Copied." : "Copy the selected text.";
}

showList("about", cargo.about);
element("run").onclick = run;
element("copy").onclick = copy;
