// Puts the package, and code that uses it, into a user's folder.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { run } from "./commands.ts";
import { readManifest, root } from "./project.ts";

/** Packs a copy, since packing runs the build, which would empty dist/ under the other tests. */
export function packInto(folder) {
  const copy = join(folder, "to-pack");
  for (const name of [...readManifest().files.filter((each) => each[0] !== "!"), "README.md", "LICENSE"])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...readManifest(), scripts: undefined }));
  const name = run("npm", ["pack", "--silent", "--pack-destination", folder], copy).trim();
  rmSync(copy, { recursive: true });
  return join(folder, name);
}

/** Puts the packed package, and a copy of its peer, in the folder's node_modules. */
export function unpackInto(folder) {
  const target = join(folder, "node_modules/protobuf-ts-codecs");
  mkdirSync(target, { recursive: true });
  execFileSync("tar", ["-xzf", packInto(folder), "-C", target, "--strip-components=1"]);
  const options = { recursive: true, dereference: true };
  cpSync(
    join(root, "test/node_modules/@protobuf-ts/runtime"),
    join(folder, "node_modules/@protobuf-ts/runtime"),
    options,
  );
}

export function npmInstall(folder, ...packages) {
  run("npm", ["install", "--prefix", folder, "--no-audit", "--no-fund", "--prefer-offline", ...packages], folder);
}

/** Compiles generated code for both module systems, leaving its imports, or those named, to the folder's own packages. */
export function addGenerated(folder, file, name, external) {
  for (const [format, extension] of Object.entries({ esm: "mjs", cjs: "cjs" })) {
    const outfile = join(folder, `${name}.${extension}`);
    buildSync({
      entryPoints: [join(root, "codegen/generated", file)],
      outfile,
      format,
      bundle: true,
      ...(external ? { external } : { packages: "external" }),
    });
  }
}
