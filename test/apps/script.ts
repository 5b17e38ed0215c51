// The property over apps as a script for any engine.
import { fileURLToPath } from "node:url";
import { bundleSource, lowerFor } from "@protobuf-ts-codecs/engines";
import { edited } from "../support/edited.ts";

const here = fileURLToPath(new URL(".", import.meta.url));
const RUNTIME = "@protobuf-ts/runtime";

/** A function that makes a new copy of the module, on the runtime that it is given. */
async function loaderOf(path, ...edits) {
  const external = path === RUNTIME ? [] : [RUNTIME];
  const bundled = await bundleSource(`export * from ${JSON.stringify(path)};`, here, { format: "cjs", external });
  const code = edits.reduce((text, [from, to]) => edited(text, from, to), bundled);
  return `function (runtime) { "use strict"; var module = {}; function require() { return runtime; }
    ${code}
    return Object.assign({}, module.exports); }`;
}

/** `main` may call `appDifferenceAt(seed, countObjects?)`. Each of `edits` replaces some text of the library. */
export async function appsScript(engine, main, edits = []) {
  const generated = (goal) => `@protobuf-ts-codecs/codegen/${goal}-string/strings.ts`;
  const modules = {
    library: ["protobuf-ts-codecs", ...edits],
    runtime: [RUNTIME],
    "patched runtime": [
      RUNTIME,
      [
        "(message, opt.writerFactory(), opt)",
        '({ ...message, lastField: "" + message.list.length }, opt.writerFactory(), opt)',
      ],
      ["return reader.int32();", "return reader.int32() + 1;"],
    ],
    speed: [generated("speed")],
    size: [generated("size")],
    edited: [
      generated("speed"),
      [".int32(message.n)", ".int32(0)"],
      ["message.n = reader.int32()", "message.n = [reader.int32()]"],
    ],
  };
  const loaders = await Promise.all(
    Object.entries(modules).map(async ([name, module]) => `"${name}": ${await loaderOf(...module)}`),
  );
  const property = await bundleSource('export * from "./property.ts";', here, { globalName: "property" });
  return lowerFor(
    engine,
    `${property}
    var load = { ${loaders.join(",\n")} };
    function appDifferenceAt(seed, countObjects) { return property.appDifferenceAt(seed, load, countObjects); }
    ${main}`,
  );
}
