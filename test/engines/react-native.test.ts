import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { needEngine } from "../support/hosts.ts";
import { npmInstall, packInto, root, run, scratchFolder } from "../support/project.ts";

const app = scratchFolder();

test("Metro bundles the example from the packed package, and it runs on Hermes with no polyfill", (context) => {
  const hermes = needEngine("hermes", context);
  cpSync(join(root, "examples/react-native"), app, { recursive: true });
  npmInstall(app, packInto(app));
  run("npm", ["run", "bundle"], app);
  expect(readFileSync(join(app, "bundle.js"), "utf8")).toContain("Utf8Error");
  expect(run(hermes.executable, ["-w", "bundle.js"], app).trim().split("\n")).toEqual([
    "round trip: Привет 😀",
    "strict: bad byte at offset 3",
    "lenient: M\ufffdl",
  ]);
});
