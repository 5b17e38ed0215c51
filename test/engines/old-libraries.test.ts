// Pages that have loaded a library which replaces built-ins with its own.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runScript } from "@protobuf-ts-codecs/engines";
import ts from "typescript";
import { expect, test } from "vitest";
import { needEngine, skipUnlessRequired } from "../support/hosts.ts";
import { root } from "../support/project.ts";
import { runSuite } from "./run-suite.ts";

const LIBRARIES = [
  ["Prototype.js", "libjs-prototype", "/usr/share/javascript/prototype/prototype.js"],
  ["MooTools", "libjs-mootools", "/usr/share/javascript/mootools/mootools.js"],
];

/** The tests' own code keeps the engine's `Array.from` and `entries`. */
const sparingTests = {
  name: "sparing-tests",
  setup: (build) =>
    build.onLoad({ filter: /test.(suite|support|apps).[\w-]+\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8")
        .replaceAll(/\bArray\.from\(/g, "enginesArrayFrom(")
        .replaceAll(/(\w+)\.entries\(\)/g, "enginesEntries.call($1)"),
      loader: "ts",
    })),
};

function scriptOf([title, debianPackage, file], context) {
  if (!existsSync(file))
    skipUnlessRequired(`${title} is not installed: run \`apt-get install ${debianPackage}\`.`, context);
  return `(0, eval)(${JSON.stringify(readFileSync(file, "utf8"))});\n`;
}

test.for(LIBRARIES)("the suite passes on a page with %s", async (library, context) => {
  const prelude = `var enginesArrayFrom = Array.from.bind(Array), enginesEntries = [].entries;
    globalThis.sampleEvery = 23; ${scriptOf(library, context)}`;
  const seen = await runSuite(needEngine("chromium", context), { prelude, buildOptions: { plugins: [sparingTests] } });
  expect(seen).toEqual({ recommended: "textDecoderCodec", skipped: [] });
});

test("the suite passes on a page with the old polyfill's read-only watch and unwatch", async (context) => {
  const prelude = `globalThis.sampleEvery = 23;
    for (const name of ["watch", "unwatch"]) Object.defineProperty(Object.prototype, name, { value() {}, configurable: true });`;
  // As in a module, where assigning over a read-only property throws.
  const buildOptions = { banner: { js: "(function () { 'use strict';" }, footer: { js: "})();" } };
  const seen = await runSuite(needEngine("chromium", context), { prelude, buildOptions });
  expect(seen).toEqual({ recommended: "textDecoderCodec", skipped: [] });
});

/** Their versions of these act as the engine's do, for the arguments that `ALLOWED` accepts. */
const ALLOWED = {
  "Object.values": () => true, // The library gives it plain objects alone, which inherit no key.
  find: (count) => count === 1,
  map: (count) => count === 1,
  every: (count) => count === 1,
  some: (count) => count === 1,
  reverse: (count) => count === 0,
  bind: (count) => count === 1,
};

/** Each use of a property in the library's source: `Array.from` for one of a global, and else its name alone. */
function propertiesUsed() {
  const uses = [];
  for (const file of ts.sys.readDirectory(join(root, "packages"), [".ts"], ["**/node_modules"])) {
    const visit = (node) => {
      if (ts.isPropertyAccessExpression(node)) {
        const isStatic = /^[A-Z]\w+$/.test(node.expression.getText());
        const count = node.parent.expression === node ? node.parent.arguments?.length : undefined;
        if (isStatic || count !== undefined)
          uses.push({ name: isStatic ? node.getText() : node.name.text, count, file });
      }
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true));
  }
  return uses;
}

test.for(LIBRARIES)("the source uses no built-in that %s replaces, or only as both allow", async (library, context) => {
  const script = `var builtIns = [Object, Array, String, Number, Function, Math, JSON, Reflect, Map, Set, Symbol, RegExp, Error];
    var before = builtIns.flatMap((global) => [[(global.name || global[Symbol.toStringTag]) + ".", global], ["", global.prototype || {}]]).flatMap(([prefix, holder]) =>
      Object.entries(Object.getOwnPropertyDescriptors(holder)).map(([key, { value }]) => ({ prefix, holder, key, value })));
    ${scriptOf(library, context)}
    for (const { prefix, holder, key, value } of before) if (typeof value === "function" && holder[key] !== value) report(prefix + key);`;
  const replaced = await runScript(needEngine("chromium", context), script);
  expect(replaced).toContain("Array.from");
  expect(propertiesUsed().filter(({ name, count }) => replaced.includes(name) && !ALLOWED[name]?.(count))).toEqual([]);
});
