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

/** Lowers a script as React Native does, since Hermes 0.12 lacks classes and block scope. */
export async function transpileForHermes(script: string): Promise<string> {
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
  const script = await bundle(entry, options);
  return engine.id === "hermes" ? transpileForHermes(script) : script;
}
