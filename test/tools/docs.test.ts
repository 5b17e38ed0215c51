import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { renderReport } from "../../bench/src/report/render.ts";
import { runTypeScript } from "../support/commands.ts";
import { linksIn, manualIn } from "../support/links.ts";
import { codeBlocks, root, writeFiles } from "../support/project.ts";

const pages = [...manualIn(root), "examples/README.md"];
const read = (page) => readFileSync(join(root, page), "utf8");
const blocks = pages.flatMap((page) => codeBlocks(page, "ts").map((code, index) => [`${page} ${index + 1}`, code]));

// Inside this package, so that the blocks find their imports.
const folder = join(root, "test/.cache/docs");

beforeAll(() => {
  for (const generated of ["service", "speed-bigint"])
    cpSync(join(root, "codegen/generated", generated), join(folder, "generated"), { recursive: true });
  return () => rmSync(folder, { recursive: true });
});

// Blocks in `js` are files of an app, and the tests that build those apps run them.
// A line that ends in `// => value` or `// throws "message"` is checked.
test.each(blocks)("the code in %s runs", (_, code) => {
  const checked = code
    .replace(/^(.+); \/\/ => (.+)$/gm, "assert.deepEqual($1, $2);")
    .replace(/^(.+); \/\/ throws (".+")$/gm, "assert.throws(() => $1, (error) => error.message.includes($2));");
  writeFiles(folder, { "block.ts": `import assert from "node:assert/strict";\n${checked}\nconsole.log("ran");` });
  expect(runTypeScript(join(folder, "block.ts"))).toMatch(/ran\n$/);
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
