// React Native's own tools, which are how code reaches Hermes in an app.
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformAsync } from "@babel/core";
import type { ReactNativeVersion } from "../../src/catalog.ts";

const require = createRequire(import.meta.url);
const drivers = join(fileURLToPath(import.meta.url), "../..");
const repository = join(drivers, "../..");

/** Passes one script through React Native's Babel preset. Hermes has no block scope, and 0.12 no classes. */
export async function lowerForHermes(script: string, version: ReactNativeVersion): Promise<string> {
  const options = {
    dev: false,
    enableBabelRuntime: false,
    disableImportExportTransform: true,
    unstable_transformProfile: "hermes-stable",
  };
  const result = await transformAsync(script, {
    filename: "bundle.js",
    babelrc: false,
    configFile: false,
    sourceType: "script",
    parserOpts: { allowReturnOutsideFunction: true },
    presets: [[require.resolve(`preset-${version}`), options]],
  });
  // The function keeps Babel's helpers local: globals are slow, and bundles would share them.
  return `(function () {\n${result?.code}\n})();\n`;
}

/** What a bundle with no UI uses of React Native's default config. */
async function metroConfig(version: ReactNativeVersion): Promise<object> {
  const inlineRequires = process.env.METRO_INLINE_REQUIRES !== "0";
  const { getDefaultConfig, mergeConfig } = require("metro-config");
  return mergeConfig(await getDefaultConfig(drivers), {
    watchFolders: [repository],
    maxWorkers: 1,
    reporter: { update(): void {} },
    resolver: {
      useWatchman: false,
      resolverMainFields: ["react-native", "browser", "main"],
      unstable_conditionNames: ["react-native"],
      nodeModulesPaths: [join(drivers, "node_modules")],
      sourceExts: ["js", "ts", "json", "cjs", "mjs"],
    },
    transformer: {
      asyncRequireModulePath: createRequire(require.resolve("metro")).resolve("metro-runtime/src/modules/asyncRequire"),
      babelTransformerPath: require.resolve(`transformer-${version}`),
      getTransformOptions: async () => ({ transform: { experimentalImportSupport: false, inlineRequires } }),
    },
  });
}

function writeEntry(source: string, resolveDir: string): string {
  const folder = join(resolveDir, ".cache");
  const entry = join(folder, `entry-${createHash("sha1").update(source).digest("hex")}.js`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(entry, source);
  return entry;
}

/**
 * Makes a release bundle of each module, given as text. Packages are found from `resolveDir`, and
 * files by absolute paths inside this repository.
 */
export async function bundleWithMetro(
  sources: string[],
  resolveDir: string,
  version: ReactNativeVersion,
  minify = false,
): Promise<string[]> {
  const entries = sources.map((source) => writeEntry(source, resolveDir));
  const server = await require("metro").runMetro(await metroConfig(version), { watch: false });
  try {
    const bundles: string[] = [];
    for (const entryFile of entries) {
      // React Native leaves minifying to Hermes's compiler, and Metro does it only under another profile.
      const profile = minify ? "default" : "hermes-stable";
      const release = { dev: false, minify, platform: "android", unstable_transformProfile: profile };
      bundles.push((await server.build({ ...server.constructor.DEFAULT_BUNDLE_OPTIONS, ...release, entryFile })).code);
    }
    return bundles;
  } finally {
    await server.end();
  }
}
