// Compiles schemas with buf, whose makers publish it on npm. protoc's makers don't.
import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const packageRoot = fileURLToPath(new URL("..", import.meta.url));

export const protosDirectory: string = join(packageRoot, "../protos");

/** Holds the source of the well-known types. A schema can import them without it, as buf has its own. */
export const includeDirectory: string = join(packageRoot, "node_modules/google-proto-files");

const bufScript = join(packageRoot, "node_modules/@bufbuild/buf/bin/buf");

export function wellKnownFile(name: string): string {
  return join(includeDirectory, `google/protobuf/${name}.proto`);
}

export function installedCommand(name: string): string {
  return join(packageRoot, "node_modules/.bin", process.platform === "win32" ? `${name}.CMD` : name);
}

/** Runs buf and returns its output. A failure throws buf's own words. */
export function buf(args: string[], input?: Uint8Array | string): Buffer {
  const run = spawnSync(process.execPath, [bufScript, ...args], { input, maxBuffer: 2 ** 28 });
  if (run.status !== 0) throw new Error(`buf failed: ${run.error ?? run.stderr.toString().trim()}`);
  return run.stdout;
}

export interface Sources {
  /** Paths on disk, each inside one of `importPaths`. */
  files: string[];
  /** No import may be found in two of them. */
  importPaths: string[];
}

/** buf reads such a flag as a line of CSV, so a comma in a path would split it. */
function listFlag(name: string, value: string): string {
  return `--${name}="${value.replaceAll('"', '""')}"`;
}

/** Takes protoc's flags. */
export function compile({ files, importPaths }: Sources, flags: string[]): Buffer {
  return buf(["alpha", "protoc", ...importPaths.map((path) => listFlag("proto_path", path)), ...flags, ...files]);
}

export interface Generation extends Sources {
  outDirectory: string;
  parameters: string[];
}

export function generateWith(plugin: string, { outDirectory, parameters, ...sources }: Generation): void {
  mkdirSync(outDirectory, { recursive: true });
  compile(sources, [
    listFlag("plugin", `protoc-gen-code=${plugin}`),
    `--code_out=${outDirectory}`,
    `--code_opt=${parameters}`,
  ]);
}

/** Generates protobuf-ts code for `files` and all that they import. */
export function generateTypeScript(generation: Generation, plugin: string = installedCommand("protoc-gen-ts")): void {
  generateWith(plugin, { ...generation, parameters: ["generate_dependencies", ...generation.parameters] });
}
