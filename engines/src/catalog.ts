import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export type EngineId = "node20" | "node24" | "bun" | "deno" | "workerd" | "hermes" | "chromium" | "firefox" | "jsc";

export interface Engine {
  id: EngineId;
  title: string;
  /** How a script reaches it: as a file argument, in a worker's config, or in a page. */
  kind: "shell" | "workerd" | "chrome" | "firefox";
  /** Undefined where it isn't installed. */
  executable: string | undefined;
  /** What goes before the script's path. */
  args?(v8Flags: string[]): string[];
  howToInstall: string;
}

function fromNpm(path: string): string | undefined {
  const file = fileURLToPath(new URL(`../binaries/node_modules/${path}`, import.meta.url));
  return [file, `${file}.exe`].find(existsSync);
}

function onPath(variable: string, ...names: string[]): string | undefined {
  const directories = (process.env.PATH ?? "").split(delimiter);
  const candidates = names.flatMap((name) => directories.map((directory) => join(directory, name)));
  return process.env[variable] ?? candidates.find(existsSync);
}

function hermesExecutable(): string | undefined {
  if (process.platform === "darwin") return fromNpm("hermes-engine-cli/osx-bin/hermes");
  if (process.arch !== "x64") return undefined;
  return fromNpm(`hermes-engine-cli/${process.platform === "win32" ? "win64" : "linux64"}-bin/hermes`);
}

const installAll = "run `npm run setup`";

export const engines: Engine[] = [
  {
    id: "node20",
    title: "Node 20",
    kind: "shell",
    executable: process.versions.node.startsWith("20.") ? process.execPath : process.env.NODE20_BIN,
    args: (v8Flags) => v8Flags,
    howToInstall: "run this command with Node 20, or set NODE20_BIN",
  },
  {
    id: "node24",
    title: "Node 24",
    kind: "shell",
    executable: fromNpm("node/bin/node"),
    args: (v8Flags) => v8Flags,
    howToInstall: installAll,
  },
  { id: "bun", title: "Bun", kind: "shell", executable: fromNpm("bun/bin/bun"), howToInstall: installAll },
  {
    id: "deno",
    title: "Deno",
    kind: "shell",
    executable: fromNpm("deno/deno"),
    args: (v8Flags) => ["run", "--quiet", "--no-config", ...v8Flags.map((flag) => `--v8-flags=${flag}`)],
    howToInstall: installAll,
  },
  {
    id: "workerd",
    title: "workerd",
    kind: "workerd",
    executable: fromNpm("workerd/bin/workerd"),
    howToInstall: installAll,
  },
  {
    id: "hermes",
    title: "Hermes 0.12",
    kind: "shell",
    executable: hermesExecutable(),
    args: () => ["-O", "-w"],
    howToInstall: `${installAll} on macOS, or on x64 Linux or Windows`,
  },
  {
    id: "chromium",
    title: "Chromium",
    kind: "chrome",
    executable: onPath("CHROMIUM_BIN", "chromium", "chromium-browser", "google-chrome"),
    howToInstall: "run `apt-get install chromium`, or set CHROMIUM_BIN",
  },
  {
    id: "firefox",
    title: "Firefox",
    kind: "firefox",
    executable: onPath("FIREFOX_BIN", "firefox-esr", "firefox"),
    howToInstall: "run `apt-get install firefox-esr`, or set FIREFOX_BIN",
  },
  {
    id: "jsc",
    title: "JavaScriptCore",
    kind: "shell",
    executable: onPath("JSC_BIN", "jsc"),
    howToInstall: "run `apt-get install libjavascriptcoregtk-4.0-bin`, or set JSC_BIN",
  },
];

/** The Node that is running this code, whatever its version. */
export const currentNode: Engine = {
  ...engines[0],
  title: `Node ${process.versions.node.split(".")[0]}`,
  executable: process.execPath,
};

export function engineById(id: string): Engine {
  const engine = engines.find((candidate) => candidate.id === id);
  if (!engine) throw new Error(`Unknown engine "${id}". Choose from: ${engines.map((each) => each.id).join(", ")}.`);
  return engine;
}
