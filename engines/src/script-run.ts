import type { Engine } from "./catalog.ts";

/** What a launcher needs to run one script. */
export interface ScriptRun {
  engine: Engine;
  executable: string;
  script: string;
  /** Passed on to Node, Deno and Chromium. */
  v8Flags: string[];
  timeoutMs: number;
  /** Returns whether the line was a report, and not stray output. */
  onLine(line: string): boolean;
}
