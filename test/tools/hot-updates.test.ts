// The manual's recipe for hot updates, under Vite's module runner and under Metro's.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { transformSync } from "esbuild";
import { createServer, createServerModuleRunner } from "vite";
import { expect, onTestFinished, test, vi } from "vitest";
import { codeBlocks, root, scratchFolder, writeFiles } from "../support/project.ts";

const app = scratchFolder();
const recipe = codeBlocks("docs/recipes.md", "js").find((block) => block.includes("hot?.dispose"));
const EXPECTED = ["install", "undo", "install"];

function noting(events) {
  return () => {
    events.push("install");
    return () => events.push("undo");
  };
}

test("Vite undoes the earlier call", async () => {
  const events = [];
  vi.stubGlobal("installCodecs", noting(events));
  onTestFinished(() => vi.unstubAllGlobals());
  writeFiles(app, {
    "codecs.js": "export const { installCodecs } = globalThis;",
    "set-up.js": recipe,
    "main.js": 'import "./set-up.js"; import.meta.hot.accept();',
  });
  const vite = await createServer({
    root: app,
    configFile: false,
    logLevel: "silent",
    resolve: { alias: { "protobuf-ts-codecs": join(app, "codecs.js") } },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  onTestFinished(() => vite.close());
  const { ssr } = vite.environments;
  await createServerModuleRunner(ssr, { hmr: { logger: false } }).import("/main.js");
  await ssr.reloadModule(await ssr.moduleGraph.getModuleByUrl("/set-up.js"));
  await vi.waitFor(() => expect(events).toEqual(EXPECTED), 30_000);
});

test("Metro undoes the earlier call", () => {
  const events = [];
  const metro = createRequire(createRequire(join(root, "engines/drivers/")).resolve("metro"));
  const realm = { __DEV__: true, __METRO_GLOBAL_PREFIX__: "", installCodecs: noting(events), console, setTimeout };
  realm.global = realm;
  const { code } = transformSync(recipe.replaceAll("import.meta.hot", "module.hot").replace(/^import .*/, ""));
  const define = (more) => `__d(function (_g, _r, _d, _a, module) { ${code} }, 0, [], "set-up.js"${more});`;
  const runtime = readFileSync(metro.resolve("metro-runtime/src/polyfills/require.js"), "utf8");
  // A definition that comes with its importers is an update.
  runInNewContext(`${runtime}; ${define("")} __r(0); ${define(", { 0: [] }")}`, realm);
  expect(events).toEqual(EXPECTED);
});
