import type { Engine } from "./catalog.ts";
import { runInProcess } from "./process.ts";

export interface RunOptions<Report> {
  /** Gets each report as it arrives. */
  onReport?: (report: Report) => void;
  timeoutMs?: number;
  /** What a browser is told that the page and the script are in. They are sent as UTF-8 all the same. */
  charset?: string;
}

const REPORT_PREFIX = "@report ";
const DEFAULT_TIMEOUT_MS = 15 * 60_000;

// Output is kept to ASCII, because the shells disagree on how they print anything else.
const PRELUDE = `
globalThis.report = function (value) {
  var line = ${JSON.stringify(REPORT_PREFIX)} + JSON.stringify(value).replace(/[^ -~]/g, function (unit) {
    return "\\\\u" + (0x10000 + unit.charCodeAt(0)).toString(16).slice(1);
  });
  if (typeof console === "object") console.log(line);
  else print(line);
};
`;

/**
 * Runs a classic script on a real engine, and returns the JSON values that it passed to the global
 * `report()`. Rejects if the script throws. In a browser, the run lasts until a promise in the
 * global `pending` settles.
 */
export async function runScript<Report>(
  engine: Engine,
  script: string,
  { onReport, timeoutMs = DEFAULT_TIMEOUT_MS, charset = "utf-8" }: RunOptions<Report> = {},
): Promise<Report[]> {
  const reports: Report[] = [];
  const onLine = (line: string): boolean => {
    if (!line.startsWith(REPORT_PREFIX)) return false;
    const report: Report = JSON.parse(line.slice(REPORT_PREFIX.length));
    reports.push(report);
    onReport?.(report);
    return true;
  };
  const run = { engine, script: PRELUDE + script, timeoutMs, charset, onLine };
  if (engine.kind === "shell" || engine.kind === "workerd") await runInProcess(run);
  else await (await import("../drivers/src/page-run.ts")).runInBrowser(run);
  return reports;
}
