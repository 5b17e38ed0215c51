import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export type EngineId =
  | "hermes-current"
  | "hermes-250829098"
  | "hermes-0.81"
  | "hermes"
  | "node20"
  | "node24"
  | "bun"
  | "deno"
  | "workerd"
  | "chromium"
  | "firefox"
  | "webkit"
  | "jsc";

export type ReactNativeVersion = "0.81" | "0.87" | "0.88";

export interface Engine {
  id: EngineId;
  title: string;
  /** How a script reaches it: as a file argument, in a worker's config, or in a page. */
  kind: "shell" | "workerd" | "chrome" | "firefox" | "webkit";
  /** Undefined where it isn't installed. */
  executable: string | undefined;
  /** What goes before the script's path. */
  args?: string[];
  /** For Hermes: the React Native whose Babel preset prepares its code. */
  reactNative?: ReactNativeVersion;
  /** Set where it lacks TextDecoder, and perhaps TextEncoder too. */
  lacksEncodingApi?: boolean;
  hasMillisecondClock?: boolean;
  /** Set where no registry has it, so that CI can't either. */
  isSuppliedByHand?: boolean;
  howToInstall: string;
}

function fromNpm(path: string, folder = "binaries"): string | undefined {
  const file = fileURLToPath(new URL(`../${folder}/node_modules/${path}`, import.meta.url));
  return [file, `${file}.exe`].find(existsSync);
}

function onPath(...names: string[]): string | undefined {
  const directories = (process.env.PATH ?? "").split(delimiter);
  const candidates = names.flatMap((name) => directories.map((directory) => join(directory, name)));
  return candidates.find(existsSync);
}

function hermesExecutable(): string | undefined {
  if (process.platform === "darwin") return fromNpm("hermes-engine-cli/osx-bin/hermes");
  if (process.arch !== "x64") return undefined;
  return fromNpm(`hermes-engine-cli/${process.platform === "win32" ? "win64" : "linux64"}-bin/hermes`);
}

const installAll = "run `npm run setup`";

function suppliedHermes(
  id: EngineId,
  title: string,
  variable: string,
  branch: string,
  reactNative: ReactNativeVersion,
): Engine {
  return {
    id,
    title,
    kind: "shell",
    executable: process.env[variable] || undefined,
    args: ["-O", "-w"],
    reactNative,
    lacksEncodingApi: id !== "hermes-current",
    hasMillisecondClock: true,
    isSuppliedByHand: true,
    howToInstall: `set ${variable} to the path of a \`hermes\` VM from Hermes's branch ${branch}`,
  };
}

/** The one that a variable names, or the one that is running, or conda-forge's where `.ci/run` puts it. */
function nodeOfVersion(major: number): Pick<Engine, "title" | "kind" | "executable" | "howToInstall"> {
  const [variable, folder] = [`NODE${major}_BIN`, `.cache/node${major}`];
  const made = fileURLToPath(new URL(`../${folder}/bin/node`, import.meta.url));
  const running = process.versions.node.startsWith(`${major}.`) ? process.execPath : undefined;
  return {
    title: `Node ${major}`,
    kind: "shell",
    executable: process.env[variable] || running || [made].find(existsSync),
    howToInstall: `set ${variable} to its path, or run \`micromamba create -y -p ./engines/${folder} -c conda-forge nodejs=${major}\``,
  };
}

export const engines: Engine[] = [
  suppliedHermes("hermes-current", "Current Hermes", "HERMES_VM", "260318099.0.0-stable", "0.88"),
  suppliedHermes("hermes-250829098", "Hermes 250829098", "HERMES_250829098_VM", "250829098.0.0-stable", "0.87"),
  suppliedHermes("hermes-0.81", "Hermes of RN 0.81", "HERMES_081_VM", "rn/0.81-stable", "0.81"),
  {
    id: "hermes",
    title: "Hermes 0.12",
    kind: "shell",
    executable: hermesExecutable(),
    args: ["-O", "-w"],
    reactNative: "0.81",
    lacksEncodingApi: true,
    hasMillisecondClock: true,
    howToInstall: `${installAll} on macOS, or on x64 Linux or Windows`,
  },
  { id: "node20", ...nodeOfVersion(20) },
  { id: "node24", ...nodeOfVersion(24) },
  { id: "bun", title: "Bun", kind: "shell", executable: fromNpm("bun/bin/bun"), howToInstall: installAll },
  {
    id: "deno",
    title: "Deno",
    kind: "shell",
    executable: fromNpm("deno/deno"),
    args: ["run", "--quiet", "--no-config"],
    howToInstall: installAll,
  },
  {
    id: "workerd",
    title: "workerd",
    kind: "workerd",
    executable: fromNpm("workerd/bin/workerd"),
    hasMillisecondClock: true,
    howToInstall: installAll,
  },
  {
    id: "chromium",
    title: "Chromium",
    kind: "chrome",
    executable: process.env.CHROMIUM_BIN ?? onPath("chromium", "chromium-browser", "google-chrome"),
    howToInstall: "run `apt-get install chromium`, or set CHROMIUM_BIN",
  },
  {
    id: "firefox",
    title: "Firefox",
    kind: "firefox",
    executable: process.env.FIREFOX_BIN ?? onPath("firefox-esr", "firefox"),
    howToInstall: "run `apt-get install firefox-esr`, or set FIREFOX_BIN",
  },
  {
    id: "webkit",
    title: "WebKit",
    kind: "webkit",
    executable: onPath("xvfb-run") && onPath("WebKitWebDriver"),
    howToInstall: "run `apt-get install webkit2gtk-driver xvfb xauth`",
  },
  {
    id: "jsc",
    title: "JavaScriptCore",
    kind: "shell",
    executable: process.env.JSC_BIN ?? onPath("jsc"),
    lacksEncodingApi: true,
    howToInstall: "run `apt-get install libjavascriptcoregtk-4.0-bin`, or set JSC_BIN",
  },
];

function olderRelease(id: EngineId, title: string, path: string): Engine {
  return { ...engineById(id), title, executable: fromNpm(path, "older"), howToInstall: `${installAll} on x64 Linux` };
}

/** They get the suite, and no place in the matrix. Each has the id of its newest release. */
export const olderReleases: Engine[] = [
  olderRelease("bun", "Bun 1.1", "bun-1.1-linux-x64/bin/bun"),
  olderRelease("bun", "Bun 1.2", "bun-1.2-linux-x64/bin/bun"),
  olderRelease("bun", "Bun 1.3", "bun-1.3-linux-x64/bin/bun"),
  olderRelease("deno", "Deno 2.2", "deno-2.2-linux-x64/deno"),
  { id: "node24", ...nodeOfVersion(22) },
];

/** The Node that is running this code, whatever its version. */
export const currentNode: Engine = {
  ...engineById("node20"),
  title: `Node ${process.versions.node.split(".")[0]}`,
  executable: process.execPath,
};

export function engineById(id: string): Engine {
  const engine = engines.find((candidate) => candidate.id === id);
  if (!engine) throw new Error(`Unknown engine "${id}". Choose from: ${engines.map((each) => each.id).join(", ")}.`);
  return engine;
}

export function executableOf(engine: Engine): string {
  if (!engine.executable) throw new Error(`${engine.title} is not installed: ${engine.howToInstall}.`);
  return engine.executable;
}
