// The checkout's files, and scratch folders outside it.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** A folder outside the checkout, removed after the file's tests. Call it at the top level. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "codecs-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
}

export function readManifest(folder = ".") {
  return JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
}

export function emptyFolder(parent, name) {
  mkdirSync(join(parent, name));
  return join(parent, name);
}

/** The code blocks of one language in a page of the docs. */
export function codeBlocks(page, language) {
  const blocks = readFileSync(join(root, page), "utf8").matchAll(/```(\w+)\n(.*?)```/gs);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}
