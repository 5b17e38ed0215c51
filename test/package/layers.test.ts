import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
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
  const layers = [["options"], ["schema", "tables"], ["reader", "writer"], ["wire", "utf8"]];
  const targetOf = (path) => path.match(/^(?:@protobuf-ts-codecs\/|(?:\.\.\/){2,})(\w+)/)?.[1];
  expect(backwardImports(join(root, "packages"), layers, "src", targetOf)).toEqual([]);
});

test("imports between the folders of utf8 run one way", () => {
  const layers = [["codecs"], ["assembly"], ["host", "rules"], ["fast"], ["text"]];
  const targetOf = (path) => path.match(/^\.\.\/(\w+)/)?.[1];
  expect(backwardImports(join(root, "packages/utf8/src"), layers, ".", targetOf)).toEqual([]);
});
