import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const packageRoot = fileURLToPath(new URL("..", import.meta.url));

export const protosDirectory: string = join(packageRoot, "../protos");

/** Where protoc's well-known types are. */
export const includeDirectory: string = join(packageRoot, "node_modules/protoc/include");

// By path, because @protobuf-ts/plugin brings a second `protoc` command that downloads a binary.
const protocScript = join(packageRoot, "node_modules/protoc/protoc.cjs");

export function installedCommand(name: string): string {
  return join(packageRoot, "node_modules/.bin", process.platform === "win32" ? `${name}.CMD` : name);
}

/** Runs protoc and returns its output. A failure throws protoc's own words. */
export function protoc(args: string[], input?: Uint8Array | string): Buffer {
  const run = spawnSync(process.execPath, [protocScript, ...args], { input, maxBuffer: 2 ** 28 });
  if (run.status !== 0) throw new Error(`protoc failed: ${run.error ?? run.stderr.toString().trim()}`);
  return run.stdout;
}

export interface Generation {
  files: string[];
  importPaths: string[];
  outDirectory: string;
  parameters: string[];
}

/** Generates protobuf-ts code for `files` and all that they import. */
export function generateTypeScript({ files, importPaths, outDirectory, parameters }: Generation): void {
  mkdirSync(outDirectory, { recursive: true });
  protoc([
    `--plugin=protoc-gen-ts=${installedCommand("protoc-gen-ts")}`,
    `--ts_out=${outDirectory}`,
    `--ts_opt=${["generate_dependencies", ...parameters].join(",")}`,
    ...[...importPaths, includeDirectory].map((path) => `--proto_path=${path}`),
    ...files,
  ]);
}
