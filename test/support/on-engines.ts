import { bundleSource, engines, lowerFor, runScript } from "@protobuf-ts-codecs/engines";
import { root } from "./project.ts";

/** One JIT, and each interpreter. */
export const NODE_AND_HERMES = engines.filter(({ id, reactNative }) => reactNative || id === "node20");

export function withHeapOf(engine, megabytes) {
  const flag = engine.reactNative ? `-gc-max-heap=${megabytes}M` : `--max-old-space-size=${megabytes}`;
  return { ...engine, args: [...(engine.args ?? []), flag] };
}

/** Bundles a module, given as text with imports from `test/`, and returns what it reports on the engine. */
export async function reportsOf(engine, source, buildOptions = {}) {
  return runScript(engine, await lowerFor(engine, await bundleSource(source, `${root}test`, buildOptions)));
}
