// The package as a new user gets it: installed by npm in an empty folder outside the checkout.
import { execFile } from "node:child_process";
import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { npmInstall, packInto, root, run, scratchFolder, writeFiles } from "../support/project.ts";
import { serveHttp } from "../transports/http-server.ts";

const scratch = scratchFolder();

/** Compiles generated code for both module systems, leaving its imports to the folder's own packages. */
function addGenerated(folder, file, name) {
  for (const [format, extension] of [
    ["esm", "mjs"],
    ["cjs", "cjs"],
  ]) {
    const outfile = join(folder, `${name}.${extension}`);
    buildSync({
      entryPoints: [join(root, "codegen/generated", file)],
      outfile,
      format,
      bundle: true,
      packages: "external",
    });
  }
}

function emptyFolder(name) {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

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

test.each([
  ["the tarball", () => packInto(scratch)],
  ["git", () => `git+${pathToFileURL(root)}`],
])("installed from %s, it round-trips a message from ESM and from CommonJS", (name, source) => {
  const folder = emptyFolder(name);
  npmInstall(folder, source());
  expect(readdirSync(join(folder, "node_modules")).filter((entry) => entry[0] !== ".")).toEqual([
    "@protobuf-ts",
    "protobuf-ts-codecs",
  ]);
  addGenerated(folder, "speed-bigint/strings.ts", "strings");
  const program = (spell) => Object.entries(IMPORTS).map(spell).join("\n") + ROUND_TRIP;
  writeFiles(folder, {
    "main.mjs": program(([path, names]) => `import { ${names} } from "${path.replace("EXT", "mjs")}";`),
    "main.cjs": program(([path, names]) => `const { ${names} } = require("${path.replace("EXT", "cjs")}");`),
  });
  for (const main of ["main.mjs", "main.cjs"]) expect(run(process.execPath, [main], folder)).toBe("é😀,é😀\ntrue\n");
});

test("one install and one import put a generated client on our codec", async () => {
  const folder = emptyFolder("client");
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
