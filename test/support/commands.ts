// Runs commands as a user's shell would.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "./project.ts";

/** Returns the output, or throws it. */
export function run(command, args, cwd = root) {
  return runWithErrors(command, args, cwd).stdout;
}

/** The environment of a user's shell, without what npm and the test runner add. */
export function userEnvironment() {
  const added = /^(npm_(?!config_registry)|NODE_PATH|NODE_ENV|INIT_CWD|VITEST|TEST$|MODE$)/;
  const kept = Object.entries(process.env).filter(([name]) => !added.test(name));
  return { ...Object.fromEntries(kept), NEXT_TELEMETRY_DISABLED: "1" };
}

export function runWithErrors(command, args, cwd = root) {
  const env = userEnvironment();
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed: ${error ?? ""}\n${stdout}\n${stderr}`);
  return { stdout, stderr };
}

export function runTypeScript(file, args = [], cwd = root) {
  return run(join(root, "node_modules/.bin/tsx"), [file, ...args], cwd);
}

export function runBench(args, cwd = root) {
  return runTypeScript(join(root, "bench/src/main.ts"), args, cwd);
}

/** Clones the last commit, and returns the clone's path. */
export function cloneInto(parent, name) {
  run("git", ["clone", "--quiet", root, name], parent);
  return join(parent, name);
}
