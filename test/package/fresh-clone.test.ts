// The commands that set themselves up, in a clone of the last commit.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { cloneInto, run, runWithErrors } from "../support/commands.ts";
import { heavyTest } from "../support/full-run.ts";
import { scratchFolder, writeFiles } from "../support/project.ts";

const scratch = scratchFolder();

heavyTest("npm start takes none of the heavy tools, prints no deprecation, and ends with advice", () => {
  const clone = cloneInto(scratch, "start");
  const { stdout, stderr } = runWithErrors("npm", ["start"], clone);
  expect(stdout + stderr).not.toMatch(/deprecat/i);
  expect(stdout).toMatch(
    /The string is at label in bench\.Emoji[\s\S]*from "protobuf-ts-codecs"[\s\S]*engine was skipped/,
  );
  const installed = readdirSync(join(clone, "node_modules/.pnpm"));
  expect(
    installed.filter((name) => /^(metro|puppeteer|vega|vitest|@bufbuild\+buf|bun|@babel|@biomejs)/.test(name)),
  ).toEqual([]);
});

heavyTest("npm run bench sets itself up", () => {
  const page = join(scratch, "page.html");
  expect(run("npm", ["run", "bench", "--", "--page", page], cloneInto(scratch, "bench"))).toContain(`Wrote ${page}`);
});

heavyTest("--proto says what it is installing, and takes no engine", () => {
  const clone = cloneInto(scratch, "proto");
  writeFiles(clone, { "note.hex": "0a026162" });
  const own = "--proto protos/service/chat.proto --type chat.Note note.hex".split(" ");
  const { stdout, stderr } = runWithErrors("npm", ["run", "bench", "--", ...own], clone);
  expect([stderr, stdout]).toEqual([expect.stringContaining("Installing"), expect.stringContaining("installCodecs(")]);
  const installed = readdirSync(join(clone, "node_modules/.pnpm"));
  expect(installed.filter((name) => /^(metro|puppeteer|vega|vitest|bun|deno|workerd|hermes)/.test(name))).toEqual([]);
});

heavyTest("npm test sets itself up with no warning and no older release, and ends with what it skipped", () => {
  const clone = cloneInto(scratch, "test");
  const { stdout, stderr } = runWithErrors("npm", ["test", "--", "older-releases", "layers"], clone);
  expect(stdout + stderr).not.toMatch(/WARN/);
  expect(stdout.trim()).toMatch(/Skipped 5\..*--mode full.*$/);
  expect(
    readdirSync(join(clone, "node_modules/.pnpm")).filter((name) => /@(1\.1\.45|1\.2\.23|2\.2\.15)$/.test(name)),
  ).toEqual([]);
});
