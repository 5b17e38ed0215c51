import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "../support/project.ts";

/** Returns each import that doesn't lead to a later layer. `targetOf` names the member that a path leads to. */
function backwardImports(parent, layers, source, targetOf) {
  const depthOf = (name) => layers.findIndex((layer) => layer.includes(name));
  const members = readdirSync(parent, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(members.map(({ name }) => name).sort()).toEqual(layers.flat().sort());
  const imports = members.flatMap(({ name }) =>
    readdirSync(join(parent, name, source), { recursive: true })
      .filter((file) => file.endsWith(".ts"))
      .flatMap((file) => {
        const { importedFiles } = ts.preProcessFile(readFileSync(join(parent, name, source, file), "utf8"));
        return importedFiles
          .map(({ fileName }) => ({ from: name, file, to: targetOf(fileName) }))
          .filter(({ to }) => to);
      }),
  );
  expect(imports.length).toBeGreaterThan(layers.length);
  return imports.filter(({ from, to }) => depthOf(to) <= depthOf(from));
}

test("imports between packages run one way", () => {
  const layers = [["setup"], ["schema", "tables"], ["reader", "writer"], ["wire", "utf8"]];
  const targetOf = (path) => path.match(/^(?:@protobuf-ts-codecs\/|(?:\.\.\/){2,})(\w+)/)?.[1];
  expect(backwardImports(join(root, "packages"), layers, "src", targetOf)).toEqual([]);
});

test("imports between the folders of utf8 run one way", () => {
  const layers = [["codecs"], ["converters"], ["host", "rules"], ["fast"], ["text"]];
  const targetOf = (path) => path.match(/^\.\.\/(\w+)/)?.[1];
  expect(backwardImports(join(root, "packages/utf8/src"), layers, ".", targetOf)).toEqual([]);
});

test("imports between the folders of setup run one way", () => {
  const targetOf = (path) => path.match(/^\.\.\/(\w+)/)?.[1];
  const layers = [["tables"], ["install"], ["bind"], ["call"], ["options"]];
  expect(backwardImports(join(root, "packages/setup/src"), layers, ".", targetOf)).toEqual([]);
});

/** Takes away each file that imports none of those left, until only circles and their users remain. */
function leftInCircles(imports) {
  const rest = Object.entries(imports).filter(([, targets]) => targets.some((target) => target in imports));
  return rest.length === Object.keys(imports).length ? Object.keys(imports) : leftInCircles(Object.fromEntries(rest));
}

test("no files import each other in a circle, by types either", () => {
  const packages = join(root, "packages");
  const files = ts.sys.readDirectory(packages, [".ts"], ["**/node_modules"]);
  const importsOf = (file) =>
    ts
      .preProcessFile(readFileSync(file, "utf8"))
      .importedFiles.map(({ fileName }) => relative(packages, join(dirname(file), fileName)));
  const imports = Object.fromEntries(files.map((file) => [relative(packages, file), importsOf(file)]));
  expect(leftInCircles(imports)).toEqual([]);
  expect(leftInCircles({ ...imports, "wire/src/varint.ts": ["wire/src/walk.ts"] })).toContain("wire/src/walk.ts");
});
