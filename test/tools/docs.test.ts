import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { renderReport } from "../../bench/src/report/render.ts";
import { runTypeScript } from "../support/commands.ts";
import { linksIn } from "../support/links.ts";
import { blocks, pages, withClaims } from "../support/manual.ts";
import { codeBlocks, root, writeFiles } from "../support/project.ts";

const read = (page) => readFileSync(join(root, page), "utf8");

// Inside this package, so that the blocks find their imports.
const folder = join(root, "test/.cache/docs");

beforeAll(() => {
  for (const generated of ["service", "speed-bigint"])
    cpSync(join(root, "codegen/generated", generated), join(folder, "generated"), { recursive: true });
  return () => rmSync(folder, { recursive: true });
});

const ASSERT_CLAIMS = `import assert, { deepEqual as claims } from "node:assert/strict";
  const claimsError = (act, words) => assert.throws(act, (error) => error.message.includes(words));`;

test.each(blocks)("the code in %s runs", (_, code) => {
  writeFiles(folder, { "block.ts": `${ASSERT_CLAIMS}\n${withClaims(code)}\nconsole.log("ran");` });
  expect(runTypeScript(join(folder, "block.ts"))).toMatch(/ran\n$/);
});

/** What the apps that run the blocks in `js` give them. */
function surroundings() {
  const jestGlobals = createRequire(createRequire(import.meta.url).resolve("jest")).resolve("@jest/globals");
  const jest = `typeof import(${JSON.stringify(jestGlobals)})`;
  return {
    "globals.d.ts": `/// <reference types="vite/client" />
      declare const jest: ${jest}["jest"], beforeEach: ${jest}["beforeEach"];`,
    "splitter.ts": blocks.find(([, code]) => code.includes("function splitter"))[1],
    "codec-benchmark.d.ts": `import type { runOnDevice } from ${JSON.stringify(join(root, "bench/src/device/run-on-device.ts"))};
      export function runBenchmark(onProgress: Parameters<typeof runOnDevice>[2]): ReturnType<typeof runOnDevice>;`,
  };
}

test("each piece of code passes tsc --strict", () => {
  const files = { ...surroundings(), "mistake.js": "export const twice = (number) => 2 * number;" };
  for (const language of ["ts", "js"])
    for (const page of pages)
      codeBlocks(page, language).forEach((code, index) => {
        files[`${page.replaceAll(/\W/g, "-")}-${index + 1}.${language}`] = code;
      });
  const compilerOptions = { checkJs: true, moduleDetection: "force", lib: ["es2023", "dom"], types: ["node"] };
  const config = { extends: join(root, "tsconfig.base.json"), compilerOptions, files: Object.keys(files) };
  writeFiles(folder, { ...files, "tsconfig.json": JSON.stringify(config) });
  const tsc = join(root, "test/node_modules/typescript/bin/tsc");
  const { stdout } = spawnSync(process.execPath, [tsc], { cwd: folder, encoding: "utf8" });
  // The one mistake shows that the files are checked, and strictly.
  expect(stdout).toMatch(/^mistake.js\(1,\d+\): error TS7006: .*\n$/);
});

test("each example in the manual is its whole file, which the type checker sees, with an app's imports", () => {
  const asInApp = (code) =>
    code.replace(/@protobuf-ts-codecs.codegen.service/g, "./generated").replace(/\.ts";$/gm, '";');
  const shown = pages.flatMap((page) => [
    ...read(page).matchAll(/(?:<!-- from (\S+) -->\n)?```typescript\n(.*?)```/gs),
  ]);
  expect(shown.length).toBeGreaterThan(0);
  for (const [, file, code] of shown) expect(code).toBe(asInApp(read(file)));
});

test("the figures in the docs are the committed results", async () => {
  for (const [path, contents] of Object.entries(await renderReport())) expect(read(path), path).toBe(contents);
});

test("the chart's labels are the README's names and figures", () => {
  const rows = [...read("README.md").matchAll(/^\|[^|]+\| +(\d+\.\d)× \/ (\d+\.\d)× \|/gm)];
  const labels = [...read("docs/speed.svg").matchAll(/series: installCodecs[^>]*>([\d.]+)<\/text>/g)];
  expect(rows.length).toBeGreaterThan(0);
  expect(labels.map((match) => match[1])).toEqual([...rows.map((row) => row[1]), ...rows.map((row) => row[2])]);
  for (const [row] of rows) expect(read("docs/speed.svg")).toContain(`>${row.split("|")[1].trim()}</text>`);
});

test("every link leads to a file, and to a heading if it names one", () => {
  const links = linksIn(root, pages);
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter(({ opens }) => !opens)).toEqual([]);
});

test("no code in the manual or the examples reaches for pureJsCodec, which is slow where a host has a codec", () => {
  const examples = ["grpc/main.ts", "latin1/main.ts", "proxy/main.ts", "react-native/index.ts"];
  const code = [...blocks, ...examples.map((name) => [name, read(`examples/${name}`)])];
  expect(code.filter(([, text]) => text.includes("pureJsCodec")).map(([name]) => name)).toEqual([]);
});
