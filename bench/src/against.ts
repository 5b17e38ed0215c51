// `--against`: builds another commit of the library, as a git install would.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { git } from "./git.ts";
import { sourcePath } from "./paths.ts";

export interface OtherCommit {
  /** Ends the names of its rows: "at" and its short hash. */
  name: string;
  /** A file that exports its library. */
  module: string;
}

function commitOf(ref: string): string {
  try {
    return git("rev-parse", "--verify", "--short", "--end-of-options", `${ref}^{commit}`).toString().trim();
  } catch {
    throw new Error(`--against needs a commit, and git knows none as "${ref}".`);
  }
}

export function buildCommit(ref: string): OtherCommit {
  const commit = commitOf(ref);
  // Inside this package, so that it finds the same runtime as the other contenders.
  const home = sourcePath(`../.cache/against/${commit}`);
  const module = join(home, "library.js");
  if (!existsSync(module)) {
    console.error(`Building ${commit}`);
    const checkout = mkdtempSync(join(tmpdir(), "against-"));
    try {
      execFileSync("tar", ["-x", "-C", checkout], { input: git("archive", commit) });
      execFileSync("npm", ["install", "--no-audit", "--no-fund", "--prefix", checkout], {
        cwd: checkout,
        stdio: "pipe",
      });
      for (const part of ["dist", "package.json"]) {
        cpSync(join(checkout, part), join(home, "node_modules/protobuf-ts-codecs", part), { recursive: true });
      }
      writeFileSync(module, 'export * from "protobuf-ts-codecs";\n');
    } finally {
      rmSync(checkout, { recursive: true, force: true });
    }
  }
  return { name: `at ${commit}`, module };
}
