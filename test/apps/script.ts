// The property over apps as a script for any engine.
import { fileURLToPath } from "node:url";
import { bundleSource, lowerFor } from "@protobuf-ts-codecs/engines";

const here = fileURLToPath(new URL(".", import.meta.url));
const RUNTIME = "@protobuf-ts/runtime";

/** A function that makes a new copy of the module, on the runtime that it is given. */
async function loaderOf(path) {
  const external = path === RUNTIME ? [] : [RUNTIME];
  const code = await bundleSource(`export * from ${JSON.stringify(path)};`, here, { format: "cjs", external });
  return `function (runtime) { "use strict"; var module = {}; function require() { return runtime; }
    ${code}
    return Object.assign({}, module.exports); }`;
}

/** `main` may call `appDifferenceAt(seed)`. */
export async function appsScript(engine, main, library = "protobuf-ts-codecs") {
  const generated = (goal) => `@protobuf-ts-codecs/codegen/${goal}-string/strings.ts`;
  const paths = { runtime: RUNTIME, library, speed: generated("speed"), size: generated("size") };
  const loaders = await Promise.all(
    Object.entries(paths).map(async ([name, path]) => `${name}: ${await loaderOf(path)}`),
  );
  const property = await bundleSource('export * from "./property.ts";', here, { globalName: "property" });
  return lowerFor(
    engine,
    `${property}
    var load = { ${loaders.join(",\n")} };
    function appDifferenceAt(seed) { return property.appDifferenceAt(seed, load); }
    ${main}`,
  );
}
