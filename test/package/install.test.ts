// The package as a new user gets it: installed in an empty folder outside the checkout.
import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { cloneInto, run, runWithErrors } from "../support/commands.ts";
import { heavyTest } from "../support/full-run.ts";
import { linksIn, manualIn } from "../support/links.ts";
import { addGenerated, npmInstall, packInto } from "../support/packing.ts";
import { codeBlocks, emptyFolder, readManifest, root, scratchFolder, writeFiles } from "../support/project.ts";
import { serveHttp } from "../transports/http-server.ts";

const scratch = scratchFolder();

const ROUND_TRIP = `
const options = { readerFactory: createReaderFactory(pureJsCodec()), writerFactory: createWriterFactory(pureJsCodec()) };
console.log([binaryOptions, options].map((each) => Simple.fromBinary(Simple.toBinary({ s: "é😀", n: 1 }, each), each).s).join());
try { Simple.fromBinary(Uint8Array.of(10, 1, 255), binaryOptions); } catch (error) { console.log(error instanceof Utf8Error); }`;
const IMPORTS = {
  "protobuf-ts-codecs": "binaryOptions",
  "protobuf-ts-codecs/utf8": "pureJsCodec, Utf8Error",
  "protobuf-ts-codecs/reader": "createReaderFactory",
  "protobuf-ts-codecs/writer": "createWriterFactory",
  "./strings.EXT": "Simple",
};

function expectRoundTrip(folder) {
  addGenerated(folder, "speed-bigint/strings.ts", "strings");
  const program = (spell) => Object.entries(IMPORTS).map(spell).join("\n") + ROUND_TRIP;
  writeFiles(folder, {
    "main.mjs": program(([path, names]) => `import { ${names} } from "${path.replace("EXT", "mjs")}";`),
    "main.cjs": program(([path, names]) => `const { ${names} } = require("${path.replace("EXT", "cjs")}");`),
  });
  for (const main of ["main.mjs", "main.cjs"]) expect(run(process.execPath, [main], folder)).toBe("é😀,é😀\ntrue\n");
  // This file has a service, and the folder has no package for those.
  addGenerated(folder, "service/files.ts", "files", ["@protobuf-ts/runtime"]);
  const [example] = codeBlocks("README.md", "ts");
  writeFiles(folder, {
    "readme.mjs": example.replace("./generated/files", "./files.mjs").replace(/^(.+); \/\/ => .*/m, "console.log($1);"),
  });
  expect(run(process.execPath, ["readme.mjs"], folder)).toBe("M\ufffdl\n");
}

test("installed from the tarball, it brings only its peer, and round-trips a message from ESM and from CommonJS", () => {
  const folder = emptyFolder(scratch, "tarball");
  npmInstall(folder, packInto(scratch));
  const installed = readdirSync(join(folder, "node_modules")).filter((entry) => entry[0] !== ".");
  expect(installed).toEqual(["@protobuf-ts", "protobuf-ts-codecs"]);
  expectRoundTrip(folder);
});

test("the installed package has the manual, without the pages for a clone, and every link in it opens", () => {
  const folder = emptyFolder(scratch, "manual");
  npmInstall(folder, packInto(scratch));
  const installed = join(folder, "node_modules/protobuf-ts-codecs");
  expect(manualIn(installed)).toEqual(manualIn(root).filter((page) => !/benchmark-tables|maintaining/.test(page)));
  const links = linksIn(installed, manualIn(installed));
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter(({ opens }) => !opens)).toEqual([]);
});

test("no lockfile has a third party's copy of Node", () => {
  for (const name of ["pnpm-lock.yaml", "package-lock.json"])
    expect(readFileSync(join(root, name), "utf8")).not.toMatch(/\bnode-(bin-)?(linux|darwin|win)\w*-(x64|arm64)/);
});

// From a clone, as users have: it lists its origin's HEAD beside its own.
heavyTest.each([
  ["npm", ""],
  ["yarn", "yarn@1.22.22"],
])(
  "%s installs it from git by the README's line, with no deprecation and only the build's own packages",
  (manager, tool) => {
    const [folder, tools] = ["app", "tools"].map((name) => emptyFolder(scratch, `${manager}-${name}`));
    const clone = cloneInto(scratch, `${manager}-clone`);
    if (tool) npmInstall(tools, tool);
    writeFiles(folder, { "package.json": '{ "name": "app", "version": "1.0.0", "private": true }' });
    const lines = codeBlocks("README.md", "sh").join("").split("\n");
    const isFor = (line) => line.startsWith(`${manager} `) && line.includes("@protobuf-ts/runtime");
    const line = lines.filter(isFor).join("\n");
    const command = line.replaceAll("file:///path/to/protobuf-ts-codecs", pathToFileURL(clone).href);
    // Yarn doesn't read npm's setting from the environment.
    const settings = `PATH="${join(tools, "node_modules/.bin")}:$PATH" YARN_REGISTRY="$(npm config get registry)"`;
    const { stdout, stderr } = runWithErrors("sh", ["-c", `export ${settings}; ${command}`], folder);
    expect(stdout + stderr).not.toMatch(/deprecat|workspace projects/i);
    expectRoundTrip(folder);
  },
);

heavyTest("pnpm 12 installs the tarball by the README's line, and only it and its peer", () => {
  const [folder, tools] = ["app", "tools"].map((name) => emptyFolder(scratch, `pnpm-${name}`));
  npmInstall(tools, "pnpm@12");
  writeFiles(folder, { "package.json": '{ "private": true }' });
  const line = codeBlocks("README.md", "sh")
    .join("")
    .match(/^pnpm add [^#\n]+/m)[0];
  const command = line.replace(/\S+\.tgz/, packInto(scratch));
  const { stdout, stderr } = runWithErrors(
    "sh",
    ["-c", `PATH="${join(tools, "node_modules/.bin")}:$PATH"; ${command}`],
    folder,
  );
  expect(stdout + stderr).not.toMatch(/warn/i);
  expect(readdirSync(join(folder, "node_modules/.pnpm")).filter((name) => name.includes("@"))).toHaveLength(2);
  expectRoundTrip(folder);
});

test("the build's own lockfile, which keeps a git install from fetching the whole workspace, is small and current", () => {
  const { packages } = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"));
  expect(packages[""].devDependencies).toEqual(readManifest().devDependencies);
  expect(Object.values(packages).filter(({ optional }) => !optional).length).toBeLessThan(25);
  expect(Object.values(packages).filter(({ resolved, deprecated }) => resolved || deprecated)).toEqual([]);
});

heavyTest("one install and one import put a generated client on our codec", async () => {
  const folder = emptyFolder(scratch, "client");
  npmInstall(folder, "@protobuf-ts/grpcweb-transport@2.11.1", packInto(scratch));
  addGenerated(folder, "service/chat.client.ts", "client");
  writeFiles(folder, {
    "main.mjs": `
      import { GrpcWebFetchTransport } from "@protobuf-ts/grpcweb-transport";
      import { binaryOptions } from "protobuf-ts-codecs";
      import { ChatClient } from "./client.mjs";
      const client = new ChatClient(new GrpcWebFetchTransport({ baseUrl: "${await serveHttp()}", binaryOptions }));
      console.log((await client.say({ text: "😀", hops: 0 })).response.text);
      await client.say({ text: "bad", hops: 0 }).then(null, (error) => console.log(error.message));`,
  });
  const { stdout } = await promisify(execFile)(process.execPath, ["main.mjs"], { cwd: folder });
  expect(stdout).toMatch(/^😀\nInvalid UTF-8 at offset 3 in field 1/);
});

test("publint and @arethetypeswrong/cli pass", () => {
  const tarball = packInto(scratch);
  expect(run(join(root, "test/node_modules/.bin/publint"), ["run", tarball, "--strict"])).toContain("All good");
  expect(run(join(root, "test/node_modules/.bin/attw"), [tarball])).toContain("No problems found");
});
