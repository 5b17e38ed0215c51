import { execFileSync } from "node:child_process";
import { runInBrowser } from "./browser.ts";
import type { Engine } from "./catalog.ts";
import { runInProcess } from "./process.ts";

export interface RunOptions<Report> {
  /** Gets each report as it arrives. */
  onReport?: (report: Report) => void;
  /** Passed on to Node, Deno and Chromium. */
  v8Flags?: string[];
  timeoutMs?: number;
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

function executableOf(engine: Engine): string {
  if (!engine.executable) throw new Error(`${engine.title} is not installed: ${engine.howToInstall}.`);
  return engine.executable;
}

/**
 * Runs a classic script on a real engine, and returns the JSON values that it passed to the global
 * `report()`. Rejects if the script throws. In a browser, the run lasts until a promise in the
 * global `pending` settles.
 */
export async function runScript<Report>(
  engine: Engine,
  script: string,
  { onReport, v8Flags = [], timeoutMs = DEFAULT_TIMEOUT_MS }: RunOptions<Report> = {},
): Promise<Report[]> {
  const reports: Report[] = [];
  const onLine = (line: string): boolean => {
    if (!line.startsWith(REPORT_PREFIX)) return false;
    const report: Report = JSON.parse(line.slice(REPORT_PREFIX.length));
    reports.push(report);
    onReport?.(report);
    return true;
  };
  const run = { engine, executable: executableOf(engine), script: PRELUDE + script, v8Flags, timeoutMs, onLine };
  await (engine.kind === "chrome" || engine.kind === "firefox" ? runInBrowser(run) : runInProcess(run));
  return reports;
}

export function engineVersion(engine: Engine): string {
  const output = (command: string, ...args: string[]): string =>
    execFileSync(command, args, { encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] });
  const executable = executableOf(engine);
  if (engine.id === "jsc") {
    // jsc can't tell its own version, but Debian's package manager can.
    try {
      return output("dpkg-query", "-W", "libjavascriptcoregtk-4.0-bin").match(/\s([\d.]+)/)?.[1] ?? "unknown";
    } catch {
      return "unknown";
    }
  }
  const pattern = engine.id === "hermes" ? /release version: (\S+)/ : /(\d+[.-][\d.-]+)/;
  return output(executable, "--version").match(pattern)?.[1] ?? "unknown";
}
