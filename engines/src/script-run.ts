import type { Engine } from "./catalog.ts";

/** What a launcher needs to run one script. */
export interface ScriptRun {
  engine: Engine;
  script: string;
  timeoutMs: number;
  charset: string;
  /** Returns whether the line was a report, and not stray output. */
  onLine(line: string): boolean;
}
