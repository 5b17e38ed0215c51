// What a run with --save has measured so far, so that one which is cut off can be picked up again.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sourcePath } from "./paths.ts";

export interface UnfinishedRun {
  /** The engine's result from an earlier try, or else a new one, which is kept. No engine is ever measured twice. */
  resultFor<Result>(engine: { id: string; title: string }, measure: () => Promise<Result>): Promise<Result>;
  /** Once the results are saved. */
  forget(): void;
}

/** With no commit nothing is to be saved, and nothing is kept. */
export function unfinishedRun(
  name: string,
  commit: string | undefined,
  parent = sourcePath("../.cache"),
): UnfinishedRun {
  const folder = join(parent, `unfinished-${name}-${commit}`);
  return {
    async resultFor({ id, title }, measure) {
      if (!commit) return measure();
      const file = join(folder, `${id}.json`);
      if (existsSync(file)) {
        console.log(`Keeping what an earlier try at ${commit} measured on ${title}.`);
      } else {
        const json = JSON.stringify(await measure());
        mkdirSync(folder, { recursive: true });
        // A run that is cut off here leaves no half a file.
        writeFileSync(`${file}.part`, json);
        renameSync(`${file}.part`, file);
      }
      return JSON.parse(readFileSync(file, "utf8"));
    },
    forget: () => rmSync(folder, { recursive: true, force: true }),
  };
}
