// `--page` and `--script`: the benchmark as one file to take to a device.
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { bundle, bundleSource } from "@protobuf-ts-codecs/engines";
import type { BuildOptions, Plugin } from "esbuild";
import type { Workload } from "../guest/contract.ts";
import { contenderSources, type Lineup } from "../lineup.ts";
import { sourcePath } from "../paths.ts";
import { planFor, WITH_STAND_INS } from "../race.ts";
import type { Cargo } from "./run-on-device.ts";

export interface DeviceBenchmark {
  lineup: Lineup;
  workloads: Workload[];
  about: string[];
}

/** For all the timing, in both directions. Checks and warming up come on top. */
const TOTAL_BUDGET_MS = 16_000;

/** Metro takes `x.native.js` for `x.js`, which is how the polyfill gets its Hermes code. */
const preferNativeFiles: Plugin = {
  name: "prefer-native-files",
  setup(build) {
    build.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir, importer }) => {
      const native = resolve(resolveDir, path.replace(/\.js$/, ".native.js"));
      return native !== importer && existsSync(native) ? { path: native } : undefined;
    });
  },
};

// Minifying also drops the comments in which esbuild names this machine's files.
const FOR_PAGE: BuildOptions = { minify: true, target: "es2020" };
const FOR_APP: BuildOptions = {
  ...FOR_PAGE,
  platform: "neutral",
  mainFields: ["module", "main"],
  conditions: ["react-native"],
  plugins: [preferNativeFiles],
};

/** Declares `cargo` and `entrants`. */
async function payload({ lineup, workloads, about }: DeviceBenchmark, options: BuildOptions): Promise<string> {
  // A phone's browser rounds its clock to a millisecond, as Hermes does.
  const cargo: Cargo = { plan: planFor(workloads, TOTAL_BUDGET_MS / 2 / workloads.length, true), about };
  const entrants = contenderSources(lineup, options === FOR_APP).map(
    async ({ name, source }) =>
      `[${JSON.stringify(name)}, function (contenders) {\n${await bundleSource(source, sourcePath(".."), options)}}]`,
  );
  return `var cargo = JSON.parse(${JSON.stringify(JSON.stringify(cargo))});\nvar entrants = [${(await Promise.all(entrants)).join(",\n")}];\n`;
}

export async function buildPage(benchmark: DeviceBenchmark): Promise<string> {
  const script = (await payload(benchmark, FOR_PAGE)) + (await bundle(sourcePath("device/page.ts"), FOR_PAGE));
  // These can occur only in strings and patterns, where the escape means the same and can't end the element.
  const inline = script.replace(/<(?=\/script|!--)/gi, "\\x3c");
  return readFileSync(sourcePath("device/page.html"), "utf8").replace(
    "<!-- script -->",
    () => `<script>\n${inline}</script>`,
  );
}

export async function buildScript(benchmark: DeviceBenchmark): Promise<string> {
  const runner = await bundle(sourcePath("device/run-on-device.ts"), {
    ...FOR_APP,
    ...WITH_STAND_INS,
    globalName: "runner",
  });
  return `// The benchmark of protobuf-ts-codecs. Generated: import it and await runBenchmark(onProgress).
${await payload(benchmark, FOR_APP)}${runner}
export function runBenchmark(onProgress) {
  return runner.runOnDevice(entrants, cargo, onProgress);
}
`;
}
