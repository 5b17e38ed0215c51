import { createRequire } from "node:module";
import { transformAsync } from "@babel/core";
import { type BuildOptions, build } from "esbuild";
import type { Engine } from "./catalog.ts";

/** Bundles a module into one classic script, which every engine but Hermes runs as it is. */
export async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: "iife",
    platform: "browser",
    target: "es2022",
    logLevel: "silent",
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/** The same for a module given as text, whose imports are found from `resolveDir`. */
export function bundleSource(contents: string, resolveDir: string, options?: BuildOptions): Promise<string> {
  return bundle("", { ...options, entryPoints: undefined, stdin: { contents, resolveDir } });
}

/** Lowers a script for Hermes 0.12, which lacks classes and block scope, as React Native does. Other engines need nothing. */
export async function lowerFor(engine: Engine, script: string): Promise<string> {
  if (engine.id !== "hermes") return script;
  const preset = createRequire(import.meta.url).resolve("@react-native/babel-preset");
  const result = await transformAsync(script, {
    filename: "bundle.js",
    babelrc: false,
    configFile: false,
    sourceType: "script",
    presets: [
      [
        preset,
        {
          dev: false,
          enableBabelRuntime: false,
          disableImportExportTransform: true,
          unstable_transformProfile: "hermes-stable",
        },
      ],
    ],
  });
  // The function keeps Babel's helpers local: globals are slow, and bundles would share them.
  return `(function () {\n${result?.code}\n})();\n`;
}

/** Bundles a module into a script for this engine. */
export async function bundleFor(engine: Engine, entry: string, options?: BuildOptions): Promise<string> {
  return lowerFor(engine, await bundle(entry, options));
}
