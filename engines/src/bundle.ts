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

/** Lowers a script for Hermes as React Native does. Other engines need nothing. */
export async function lowerFor({ reactNative }: Engine, script: string): Promise<string> {
  return reactNative ? (await import("../drivers/src/react-native.ts")).lowerForHermes(script, reactNative) : script;
}

/** Bundles a module into a script for this engine. */
export async function bundleFor(engine: Engine, entry: string, options?: BuildOptions): Promise<string> {
  return lowerFor(engine, await bundle(entry, options));
}

/** Resolves packages as this engine's usual tools would, so that each library gets its best build. */
function resolution({ id, lacksEncodingApi }: Engine): BuildOptions {
  // With no "browser" build here, since one assumes the Encoding API.
  if (lacksEncodingApi) return { platform: "neutral", mainFields: ["module", "main"] };
  const isServer = id.startsWith("node") || id === "bun" || id === "deno";
  // Deno runs the script as a module, which has no `require` for Node's built-ins.
  const banner = { js: "globalThis.require ??= process.getBuiltinModule;" };
  return isServer ? { platform: "node", mainFields: ["module", "main"], banner } : {};
}

/**
 * Bundles each module, given as text, as an application for this engine would be: by Metro for
 * Hermes, and else by esbuild. They import packages from `resolveDir`, and files by absolute paths.
 */
export async function bundleAsApps(engine: Engine, sources: string[], resolveDir: string): Promise<string[]> {
  if (!engine.reactNative)
    return Promise.all(sources.map((source) => bundleSource(source, resolveDir, resolution(engine))));
  return (await import("../drivers/src/react-native.ts")).bundleWithMetro(sources, resolveDir, engine.reactNative);
}
