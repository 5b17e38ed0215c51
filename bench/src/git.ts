import { execFileSync } from "node:child_process";
import { sourcePath } from "./paths.ts";

/** All that the built library comes from. */
const LIBRARY = ["packages", "package.json", "rolldown.config.ts", "tsconfig.base.json"];

export function git(...args: string[]): Buffer {
  return execFileSync("git", args, { cwd: sourcePath("../.."), stdio: "pipe", maxBuffer: 2 ** 28 });
}

/** The commit that saved results are to name. Throws if the library differs from it, since nobody could rerun those. */
export function measuredCommit(): string {
  const changes = git("status", "--porcelain", "--", ...LIBRARY)
    .toString()
    .trimEnd();
  if (changes)
    throw new Error(`--save records the commit that it measures, so commit these changes first:\n${changes}`);
  return git("rev-parse", "--short", "HEAD").toString().trim();
}
