import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** A folder outside the checkout, removed after the file's tests. Call it at the top level. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "codecs-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Returns the output, or throws it. npm's own variables are left out, as in a user's shell. */
export function run(command, args, cwd = root) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|NODE_PATH|NODE_ENV)/.test(name)),
  );
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed: ${error ?? ""}\n${stdout}\n${stderr}`);
  return stdout;
}

export function runTypeScript(file, args = [], cwd = root) {
  return run(join(root, "node_modules/.bin/tsx"), [file, ...args], cwd);
}

/** Packs a copy, since packing runs the build, which would empty dist/ under the other tests. */
export function packInto(folder) {
  const copy = join(folder, "to-pack");
  for (const name of ["dist", "README.md", "LICENSE"]) cpSync(join(root, name), join(copy, name), { recursive: true });
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...readManifest(), scripts: undefined }));
  const name = run("npm", ["pack", "--silent", "--pack-destination", folder], copy).trim();
  rmSync(copy, { recursive: true });
  return join(folder, name);
}

/** Puts the packed package, and a copy of its peer, in the folder's node_modules. */
export function unpackInto(folder) {
  const target = join(folder, "node_modules/protobuf-ts-codecs");
  mkdirSync(target, { recursive: true });
  execFileSync("tar", ["-xzf", packInto(folder), "-C", target, "--strip-components=1"]);
  const options = { recursive: true, dereference: true };
  cpSync(
    join(root, "test/node_modules/@protobuf-ts/runtime"),
    join(folder, "node_modules/@protobuf-ts/runtime"),
    options,
  );
}

export function npmInstall(folder, ...packages) {
  run("npm", ["install", "--prefix", folder, "--no-audit", "--no-fund", "--prefer-offline", ...packages], folder);
}

export function writeFiles(folder, files) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
}

export function readManifest(folder = ".") {
  return JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
}
