// Minifiers write an escape as the raw character, which a page in another encoding misreads.
import { bundle, bundleSource, runScript } from "@protobuf-ts-codecs/engines";
import { minify as swc } from "@swc/core";
import { transform } from "esbuild";
import { minify as rolldown } from "rolldown/utils";
import { minify as terser } from "terser";
import { expect, test } from "vitest";
import { checks } from "../suite/index.ts";
import { needEngine } from "../support/hosts.ts";
import { root } from "../support/project.ts";

const MINIFIERS = {
  terser: (code) => terser(code, { compress: { unsafe: true, passes: 2 } }),
  swc: (code) => swc(code, { compress: true, mangle: true }),
  rolldown: (code) => rolldown("app.js", code),
  esbuild: (code) => transform(code, { minify: true, charset: "utf8" }),
};

const library = await bundleSource(
  'import * as all from "protobuf-ts-codecs"; import * as runtime from "@protobuf-ts/runtime"; globalThis.loaded = { all, runtime };',
  `${root}test`,
);
const beyondAscii = (code) => code.match(/.{0,20}[\x80-\uffff]/g) ?? [];

test.each(Object.keys(MINIFIERS))("every export is ASCII after %s", async (name) => {
  expect(beyondAscii((await MINIFIERS[name]('console.log("\\ufffd")')).code)).toHaveLength(1);
  expect(beyondAscii((await MINIFIERS[name](library)).code)).toEqual([]);
});

/** The suite has text of its own beyond ASCII, so it stays escaped, and takes the library from the minified script. */
const fromLoaded = {
  name: "loaded",
  setup(build) {
    const filter = /^(protobuf-ts-codecs|@protobuf-ts\/runtime)$/;
    build.onResolve({ filter }, ({ path }) => ({ path: path[0] === "@" ? "runtime" : "all", namespace: "loaded" }));
    build.onLoad({ filter: /./, namespace: "loaded" }, ({ path }) => ({
      contents: `module.exports = loaded.${path};`,
    }));
  },
};

test.for(["windows-1252", "GBK"])(
  "minified, it passes a sample of the suite on a page in %s",
  async (charset, context) => {
    const chromium = needEngine("chromium", context);
    const suite = await bundle(`${root}test/suite/main.ts`, { plugins: [fromLoaded], minifyWhitespace: true });
    const script = `report([document.characterSet, "é" === "\\xe9"]); globalThis.sampleEvery = 23;
    ${(await MINIFIERS.terser(library)).code};${suite}`;
    const [page, , ...results] = await runScript(chromium, script, { charset });
    expect(page).toEqual([charset, false]);
    expect(results.filter(({ passed }) => !passed)).toEqual([]);
    expect(results.length).toBe(checks.length);
  },
);
