// The packed package under the tools that users put it through.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { bundleSource } from "@protobuf-ts-codecs/engines";
import { build } from "vite";
import { beforeAll, expect, test } from "vitest";
import webpack from "webpack";
import webpack4 from "webpack-4";
import { measureSize, webBundle } from "../../bench/src/sizes.ts";
import { run } from "../support/commands.ts";
import { unpackInto } from "../support/packing.ts";
import { codeBlocks, root, scratchFolder, writeFiles } from "../support/project.ts";

const app = scratchFolder();

beforeAll(() => {
  unpackInto(app);
  writeFiles(app, {
    "package.json": "{}",
    "entry.mjs": 'import * as all from "protobuf-ts-codecs"; globalThis.all = all;',
  });
});

test("webpack finds no Node module to look for", async () => {
  const stats = await promisify(webpack)({
    mode: "production",
    target: "web",
    context: app,
    entry: "./entry.mjs",
    output: { path: join(app, "out") },
  });
  expect(stats.toJson()).toMatchObject({ errors: [], warnings: [] });
});

test("an app builds and runs under webpack 4, with no loader", async () => {
  writeFiles(app, {
    "old.js": `import { MessageType } from "@protobuf-ts/runtime";
      import { installCodecs, recommendedCodec } from "protobuf-ts-codecs";
      installCodecs({ codec: recommendedCodec({ invalid: "replace" }) });
      console.log(new MessageType("M", [{ no: 1, name: "s", kind: "scalar", T: 9 }]).fromBinary(Uint8Array.of(10, 2, 77, 252)).s);`,
  });
  const stats = await promisify(webpack4)({
    mode: "production",
    context: app,
    entry: "./old.js",
    output: { path: join(app, "old") },
    // Its minifier would find webpack 5 here.
    optimization: { minimize: false },
    performance: false,
  });
  expect(stats.toJson()).toMatchObject({ errors: [], warnings: [] });
  expect(run(process.execPath, ["old/main.js"], app)).toBe("M\ufffd\n");
});

test("Vite finds no Node module to look for", async () => {
  const warnings = [];
  const rolldownOptions = { input: join(app, "entry.mjs"), onwarn: (warning) => warnings.push(warning.message) };
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: "silent",
    build: { write: false, rolldownOptions },
  });
  expect(warnings).toEqual([]);
  expect(output[0].moduleIds.filter((id) => id.includes("external"))).toEqual([]);
  expect(output[0].code).toContain("Utf8Error");
});

test("the code imports only its peer, and is ASCII, and has no eval or BigInt literal", () => {
  const dist = join(app, "node_modules/protobuf-ts-codecs/dist");
  const files = readdirSync(dist).filter((name) => name.endsWith("js"));
  const code = files.map((name) => readFileSync(join(dist, name), "utf8")).join("\n");
  const imports = [...code.matchAll(/(?:from |require\(|import\()"([^.][^"]*)"/g)].map((match) => match[1]);
  expect(new Set(imports)).toEqual(new Set(["@protobuf-ts/runtime"]));
  expect(code).not.toMatch(/[^\n\t -~]/);
  expect(code).not.toMatch(/\beval\(|\bFunction\(|\b\d+n\b|instanceof Uint8Array/);
});

test("the library calls no codePointAt, which misreads a hot slice on V8, and names no property watch or unwatch", async () => {
  // Minifying leaves the names of properties, and drops comments and the names of variables.
  const code = await bundleSource('export * from "protobuf-ts-codecs";', `${root}test`, {
    minify: true,
    format: "esm",
  });
  expect(code).toContain("charCodeAt");
  expect(code.match(/\b(codePointAt|watch|unwatch)\b/g)).toBeNull();
});

test.each([
  ["binaryOptions", 9700],
  ["installCodecs", 20_000],
  ["installCodecs, tables", 30_000],
])("%s adds at most %i bytes to an app, gzipped", async (imports, cap) => {
  expect((await measureSize(imports)).added).toBeLessThanOrEqual(cap);
});

test("an app with only binaryOptions carries nothing of what it doesn't import", async () => {
  const extras = [
    /Windows-1252/,
    /nearest/,
    /has a cycle/,
    /interceptUnary/,
    /fallback/,
    /maxBytes/,
    /byHighTag/,
    /installation/,
    /The value is at/,
    /badFrom/,
    /onBadText/,
  ];
  const [everything, lean] = [await webBundle("*"), await webBundle("binaryOptions")];
  expect(extras.filter((extra) => extra.test(everything) && !extra.test(lean))).toEqual(extras);
});

test("an app that doesn't import tables carries none of them", async () => {
  const tableCode = /byHighTag|batchBytesFrom|refBinReader|has been replaced/g;
  expect(new Set((await webBundle("tables")).match(tableCode)).size).toBe(4);
  expect(await webBundle("installCodecs, inspectCodecs")).not.toMatch(tableCode);
});

test("an app with only pureJsCodec and createBinaryOptions carries no Buffer or TextDecoder code", async () => {
  const hostCode = /\bBuffer\b|utf8Slice|transcode|getBuiltinModule|TextDecoder/;
  expect(await webBundle("binaryOptions")).toMatch(hostCode);
  expect(await webBundle("createBinaryOptions, pureJsCodec")).not.toMatch(hostCode);
});

test("Jest with jsdom needs no setup file, and the manual's lines outlast resetModules()", () => {
  writeFiles(app, {
    "jsdom.test.js": `
      const { MessageType } = require("@protobuf-ts/runtime");
      const { binaryOptions, createBinaryOptions, pureJsCodec } = require("protobuf-ts-codecs");
      const M = new MessageType("M", [{ no: 1, name: "s", kind: "scalar", T: 9 }]);
      test("round trip", () => {
        expect(typeof TextEncoder).toBe("undefined");
        for (const options of [binaryOptions, createBinaryOptions(pureJsCodec())]) {
          for (const s of ["é😀", "a".repeat(2000), "語".repeat(2000)]) {
            const bytes = M.toBinary({ s }, options);
            const foreign = new (require("vm").runInNewContext("Uint8Array"))(bytes);
            expect(foreign instanceof Uint8Array).toBe(false);
            for (const input of [bytes, foreign, Buffer.from(bytes)]) expect(M.fromBinary(input, options).s).toBe(s);
          }
        }
      });
      test("a stub after a first call", () => {
        const undo = require("protobuf-ts-codecs").installCodecs();
        M.fromBinary(new Uint8Array(0));
        jest.spyOn(M, "internalBinaryRead").mockReturnValueOnce("stubbed");
        expect([0, 1].map(() => M.fromBinary(new Uint8Array(0)))).toEqual(["stubbed", { s: "" }]);
        undo();
      });`,
    "reset.test.js": `${codeBlocks("docs/recipes.md", "js").find((block) => block.includes("resetModules"))}
      test("the manual's lines install the new copy, and a reset alone loses it", () => {
        const isInstalled = () =>
          require("protobuf-ts-codecs").inspectCodecs(new (require("@protobuf-ts/runtime").MessageType)("M", [])).installed;
        expect(isInstalled()).toBe(true);
        jest.resetModules();
        expect(isInstalled()).toBe(false);
      });`,
  });
  const modules = join(root, "test/node_modules");
  const config = JSON.stringify({
    testEnvironment: join(modules, "jest-environment-jsdom/build/index.js"),
    transform: {},
  });
  expect(JSON.parse(run(join(modules, ".bin/jest"), ["--json", "--config", config], app))).toMatchObject({
    numPassedTests: 3,
  });
});
