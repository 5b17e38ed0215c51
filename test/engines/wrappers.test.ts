// What a user wrote is kept, and tables still engage where nobody wrote anything.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bundleSource, currentNode, lowerFor, runScript } from "@protobuf-ts-codecs/engines";
import { minify } from "terser";
import ts from "typescript";
import { expect, test } from "vitest";
import { bundleWithMetro } from "../../engines/drivers/src/react-native.ts";
import { heavyTest, isFullRun } from "../support/full-run.ts";
import { needEngine } from "../support/hosts.ts";
import { NODE_AND_HERMES, reportsOf } from "../support/on-engines.ts";
import { root } from "../support/project.ts";

const here = join(root, "test");

test.for(NODE_AND_HERMES)(
  "on $title, a wrapper anywhere and at any time acts as without installCodecs",
  async (engine, context) => {
    needEngine(engine, context);
    const world = await bundleSource('export * from "./support/wrapping.ts";', here, { globalName: "world" });
    const cases = isFullRun ? 600 : 150;
    // Each call loads the runtime, the library and the generated code anew.
    const script = `function load() { ${world}; return world; }
    for (var seed = 0; seed < ${cases}; seed++) report([load().observeWrapped(seed, false), load().observeWrapped(seed, true)]);`;
    const reports = await runScript(engine, await lowerFor(engine, script));
    expect(reports.length).toBe(cases);
    for (const [plain, { seen, whileWrapped, afterwards, hasTables, isOnFrontDoor, isLookAlike, about }] of reports) {
      if (hasTables && isLookAlike) continue;
      expect(seen, about).toEqual(plain.seen);
      if (!hasTables) continue;
      if (!isOnFrontDoor) expect(String(whileWrapped.reason), about).toMatch(/of its own$|has been replaced$/);
      expect(afterwards, about).toMatchObject({ reads: "table", writes: "table" });
    }
  },
);

/** One type of each goal is wrapped before the library sees it, to show that the guard is awake in that build. */
const appWith = (wrappersName) => `
  import { inspectCodecs, installCodecs } from "protobuf-ts-codecs";
  import * as size from "@protobuf-ts-codecs/codegen/size-bigint/strings.ts";
  import * as speed from "@protobuf-ts-codecs/codegen/speed-bigint/strings.ts";
  const wrap = (holder) => {
    const original = holder.internalBinaryWrite;
    holder.internalBinaryWrite = function ${wrappersName}(message, writer, options) {
      return original.call(this, Object.assign({}, message, { s: "*" }), writer, options);
    };
  };
  for (const { Tree } of [size, speed]) wrap(Object.getPrototypeOf(Tree));
  installCodecs({ [Symbol.for("protobuf-ts-codecs/tuning")]: typeof HermesInternal === "object" ? {} : { beatsCodeForSpeed: true } });
  report([size, speed].map(({ Strings, Tree }) => {
    const { reads, writes, reason } = inspectCodecs(Strings);
    return [reason || reads + " " + writes, Tree.toBinary(Tree.create({ s: "secret" })).join()];
  }));`;
const APP = appWith("");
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
  "esbuild with keepNames": () => bundleSource(APP, here, { minify: true, keepNames: true }),
  terser: async () => (await minify(await bundleSource(APP, here), { toplevel: true })).code,
  "TypeScript's ES2015 output": () => bundleSource(APP, here, { plugins: [byTypeScript("es2015")] }),
  "runtime 2.9.2": () =>
    bundleSource(APP, here, { alias: { "@protobuf-ts/runtime": join(here, "node_modules/runtime-oldest") } }),
};

test.for(Object.keys(BUILDS))("tables engage with %s", async (name) => {
  expect(await runScript(currentNode, await BUILDS[name]())).toEqual(ENGAGED);
});

// There a wrapper with no name is a look-alike, which the manual lists.
test("tables engage with TypeScript's ES5 output, whose methods have no names", async () => {
  const script = await bundleSource(appWith("redact"), here, { plugins: [byTypeScript("es5")] });
  expect(await runScript(currentNode, script)).toEqual(ENGAGED);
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

test.for(NODE_AND_HERMES)("on $title, a redacting Proxy from before the call is kept", async (engine, context) => {
  needEngine(engine, context);
  const app = (key, settings) => `import { MessageType } from "@protobuf-ts/runtime";
    import { installCodecs } from "protobuf-ts-codecs";
    const apply = (original, self, [message, ...rest]) => original.call(self, { ...message, s: "*" }, ...rest);
    MessageType.prototype.${key} = new Proxy(MessageType.prototype.${key}, { apply });
    installCodecs(${settings});
    report(new MessageType("M", [{ no: 1, name: "s", kind: "scalar", T: 9 }]).toBinary({ s: "secret" }).join());`;
  for (const source of [app("toBinary", "{ tables: false }"), app("toBinary", ""), app("internalBinaryWrite", "")])
    expect(await reportsOf(engine, source)).toEqual(["10,1,42"]);
});
