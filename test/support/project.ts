import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** A folder outside the checkout, removed after the file's tests. Call it at the top level. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "codecs-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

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

/** Packs a copy, since packing runs the build, which would empty dist/ under the other tests. */
export function packInto(folder) {
  const copy = join(folder, "to-pack");
  for (const name of [...readManifest().files, "README.md", "LICENSE"])
    cpSync(join(root, name), join(copy, name), { recursive: true });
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

/** Compiles generated code for both module systems, leaving its imports to the folder's own packages. */
export function addGenerated(folder, file, name) {
  for (const [format, extension] of Object.entries({ esm: "mjs", cjs: "cjs" })) {
    const outfile = join(folder, `${name}.${extension}`);
    buildSync({
      entryPoints: [join(root, "codegen/generated", file)],
      outfile,
      format,
      bundle: true,
      packages: "external",
    });
  }
}

export function emptyFolder(parent, name) {
  mkdirSync(join(parent, name));
  return join(parent, name);
}

/** The code blocks of one language in a page of the docs. */
export function codeBlocks(page, language) {
  const blocks = readFileSync(join(root, page), "utf8").matchAll(/```(\w+)\n(.*?)```/gs);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}

export function runBench(args, cwd = root) {
  return runTypeScript(join(root, "bench/src/main.ts"), args, cwd);
}
