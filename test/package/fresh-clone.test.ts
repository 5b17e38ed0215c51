// The commands that set themselves up, in a clone of the last commit.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { cloneInto, run, runWithErrors } from "../support/commands.ts";
import { heavyTest } from "../support/full-run.ts";
import { scratchFolder } from "../support/project.ts";

const scratch = scratchFolder();

heavyTest("npm start takes none of the heavy tools, prints no deprecation, and ends with advice", () => {
  const clone = cloneInto(scratch, "start");
  const { stdout, stderr } = runWithErrors("npm", ["start"], clone);
  expect(stdout + stderr).not.toMatch(/deprecat/i);
  expect(stdout).toMatch(/The string is at label in bench\.Emoji[\s\S]*from "protobuf-ts-codecs"/);
  const installed = readdirSync(join(clone, "node_modules/.pnpm"));
  expect(installed.filter((name) => /^(metro|puppeteer|vega|vitest|protoc@|bun|@babel|@biomejs)/.test(name))).toEqual(
    [],
  );
});

heavyTest("npm run bench sets itself up", () => {
  const page = join(scratch, "page.html");
  expect(run("npm", ["run", "bench", "--", "--page", page], cloneInto(scratch, "bench"))).toContain(`Wrote ${page}`);
});
