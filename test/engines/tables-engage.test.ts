// Tables serve in every build of an app that has changed nothing, and stand aside for a wrapper that comes later.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bundleSource, currentNode, runScript } from "@protobuf-ts-codecs/engines";
import { minify } from "terser";
import ts from "typescript";
import { expect, test } from "vitest";
import { bundleWithMetro } from "../../engines/drivers/src/react-native.ts";
import { heavyTest } from "../support/full-run.ts";
import { needEngine } from "../support/hosts.ts";
import { NODE_AND_HERMES } from "../support/on-engines.ts";
import { root } from "../support/project.ts";

const here = join(root, "test");

const APP = `
  import { inspectCodecs, installCodecs, tables } from "protobuf-ts-codecs";
  import * as size from "@protobuf-ts-codecs/codegen/size-bigint/strings.ts";
  import * as speed from "@protobuf-ts-codecs/codegen/speed-bigint/strings.ts";
  installCodecs({ tables });
  report([size, speed].map(({ Strings }) => {
    const { reads, writes, reason } = inspectCodecs(Strings);
    const holder = Object.getPrototypeOf(Strings), original = holder.internalBinaryWrite;
    holder.internalBinaryWrite = function internalBinaryWrite(message, writer, options) {
      return original.call(this, Object.assign({}, message, { singular: "*" }), writer, options);
    };
    return [reason || reads + " " + writes, Strings.toBinary(Strings.create({ singular: "secret" })).join()];
  }));`;
const ENGAGED = [Array(2).fill(["table table", "10,1,42"])];

const byTypeScript = (target) => ({
  name: "typescript",
  setup(build) {
    build.onLoad({ filter: /generated.*\.ts$|protobuf-ts.runtime.*\.js$/ }, ({ path }) => {
      const compilerOptions = { target, module: "esnext", downlevelIteration: true };
      return { contents: ts.transpileModule(readFileSync(path, "utf8"), { compilerOptions }).outputText };
    });
  },
});
const BUILDS = {
  esbuild: () => bundleSource(APP, here, { minify: true }),
  terser: async () => (await minify(await bundleSource(APP, here), { toplevel: true })).code,
  "TypeScript's ES5 output": () => bundleSource(APP, here, { plugins: [byTypeScript("es5")] }),
  "runtime 2.9.2": () =>
    bundleSource(APP, here, { alias: { "@protobuf-ts/runtime": join(here, "node_modules/runtime-oldest") } }),
};

test.for(Object.keys(BUILDS))("tables engage with %s", async (name) => {
  expect(await runScript(currentNode, await BUILDS[name]())).toEqual(ENGAGED);
});

heavyTest.for(NODE_AND_HERMES.filter(({ reactNative }) => reactNative))(
  "tables engage on $title in a Metro release bundle, minified or not",
  async (engine, context) => {
    needEngine(engine, context);
    for (const isMinified of [false, true]) {
      const [bundle] = await bundleWithMetro([APP], here, engine.reactNative, isMinified);
      expect(bundle.includes("internalBinaryWrite(message, writer")).toBe(!isMinified);
      expect(await runScript(engine, bundle)).toEqual(ENGAGED);
    }
  },
);
