import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { executableOf } from "./catalog.ts";
import type { ScriptRun } from "./script-run.ts";

const WORKERD_CONFIG = `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "main.js", esModule = embed "main.js")],
  compatibilityDate = "2026-12-01",
))]);
`;

/** Writes the files that the engine needs, and returns its arguments. */
async function prepare({ engine, script }: ScriptRun, directory: string): Promise<string[]> {
  const main = join(directory, "main.js");
  if (engine.kind === "shell") {
    await writeFile(main, script);
    return [...(engine.args ?? []), main];
  }
  const config = join(directory, "config.capnp");
  await writeFile(main, `export default { test() {\n${script}\n} };`);
  await writeFile(config, WORKERD_CONFIG);
  return ["test", config];
}

export async function runInProcess(run: ScriptRun): Promise<void> {
  const directory = await mkdtemp(join(tmpdir(), "engine-"));
  try {
    const child = spawn(executableOf(run.engine), await prepare(run, directory), {
      stdio: ["ignore", "pipe", "pipe"],
      timeout: run.timeoutMs,
      env: { ...process.env, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" },
    });
    const strayLines: string[] = [];
    for (const input of [child.stdout, child.stderr]) {
      createInterface({ input }).on("line", (line) => run.onLine(line) || strayLines.push(line.slice(0, 500)));
    }
    const [code, signal] = await once(child, "close");
    if (code !== 0) {
      throw new Error(`${run.engine.title} ended with ${signal ?? code}:\n${strayLines.slice(-40).join("\n")}`);
    }
  } finally {
    await rm(directory, { recursive: true, force: true });
  }
}
