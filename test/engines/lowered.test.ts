// The package after the transpilers that apps put `node_modules` through.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { transformSync } from "@babel/core";
import { currentNode } from "@protobuf-ts-codecs/engines";
import { parse } from "acorn";
import ts from "typescript";
import { expect, test } from "vitest";
import { reportsOf } from "../support/on-engines.ts";
import { root } from "../support/project.ts";
import { runSuite } from "./run-suite.ts";

const presetEnv = createRequire(import.meta.url).resolve("@babel/preset-env");

const LOWERINGS = {
  "Babel's loose mode": (code) =>
    transformSync(code, {
      babelrc: false,
      configFile: false,
      presets: [[presetEnv, { loose: true, targets: "ie 11", modules: false }]],
    }).code,
  "TypeScript to ES5": (code) =>
    ts.transpileModule(code, { compilerOptions: { target: "es5", module: "esnext" } }).outputText,
};

function loweredBy(lower) {
  const setup = (build) =>
    build.onLoad({ filter: /dist.[\w-]+\.js$/ }, ({ path }) => {
      if (!path.startsWith(join(root, "dist"))) return undefined;
      const contents = lower(readFileSync(path, "utf8"));
      parse(contents.replace(/^(import|export) .*/gm, ""), { ecmaVersion: 5 });
      return { contents };
    });
  return {
    plugins: [{ name: "lowering", setup }],
    banner: { js: '(function () { "use strict";' },
    footer: { js: "})();" },
  };
}

test.each(Object.keys(LOWERINGS))("the suite passes on the package lowered by %s, in strict mode", async (name) => {
  expect((await runSuite(currentNode, { buildOptions: loweredBy(LOWERINGS[name]) })).skipped).toEqual([]);
});

test.each(Object.keys(LOWERINGS))("lowered by %s, errors keep their classes, and values their text", async (name) => {
  const source = `import { pureJsCodec, Utf8Error } from "protobuf-ts-codecs";
    class Own extends Utf8Error {}
    const errors = [new Own("own", {})];
    try { pureJsCodec({ invalid: "throw" }).decode(Uint8Array.of(255)); } catch (error) { errors.push(error); }
    report(errors.map((error) => [Own, Utf8Error, TypeError].map((Class) => error instanceof Class)));
    report(pureJsCodec().encode({ valueOf: () => 1, toString: () => "a" }).join());`;
  expect(await reportsOf(currentNode, source, loweredBy(LOWERINGS[name]))).toEqual([
    [
      [true, true, true],
      [false, true, true],
    ],
    "97",
  ]);
});

test("the source spreads and loops over nothing but arrays, which is all that ES5 can", () => {
  const packages = join(root, "packages");
  const { config } = ts.readConfigFile(join(packages, "tsconfig.json"), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, packages);
  const problems = ts.getPreEmitDiagnostics(ts.createProgram(fileNames, { ...options, target: ts.ScriptTarget.ES5 }));
  expect(
    problems.map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`),
  ).toEqual([]);
});

test("both builds parse as ES2019", () => {
  const files = readdirSync(join(root, "dist")).filter((name) => name.endsWith("js"));
  expect(files).toEqual(expect.arrayContaining(["index.js", "index.cjs"]));
  for (const name of files) {
    const code = readFileSync(join(root, "dist", name), "utf8");
    expect(() => parse(code, { ecmaVersion: 2019, sourceType: "module" }), name).not.toThrow();
  }
});
