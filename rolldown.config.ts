// Builds dist/ from packages/. A git install runs this, so it needs only what the root's manifest lists.
import { mkdirSync, writeFileSync } from "node:fs";
import { defineConfig, type OutputOptions, type Plugin } from "rolldown";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";

const PEER = "@protobuf-ts/runtime";
const TSCONFIG = "packages/tsconfig.json";

const ENTRIES: Record<string, string> = {
  index: "packages/setup/src/index.ts",
  utf8: "packages/utf8/src/index.ts",
  reader: "packages/reader/src/index.ts",
  writer: "packages/writer/src/index.ts",
};

// One file a package or a folder, because Metro and CommonJS make every call between files a property lookup.
const CHUNKS: Record<string, string> = {
  "utf8-core": "utf8/src",
  "wire-core": "wire/src",
  "reader-core": "reader/src",
  "writer-core": "writer/src",
  options: "setup/src/options",
  "tables-core": "tables/src",
  schema: "schema/src",
  call: "setup/src/call",
  bind: "setup/src/bind",
  install: "setup/src/install",
  tables: "setup/src/tables",
};

function output(format: "esm" | "cjs", extension: string): OutputOptions {
  const groups = Object.entries(CHUNKS).map(([name, folder], index, all) => ({
    name,
    test: (path: string) => path.replace(/\\/g, "/").includes(`packages/${folder}/`),
    priority: all.length - index,
  }));
  const fileNames = `[name].${extension}`;
  return {
    dir: "dist",
    format,
    // Without it, CommonJS drops in silence what it assigns over a frozen prototype.
    strict: true,
    cleanDir: format === "esm",
    entryFileNames: fileNames,
    chunkFileNames: fileNames,
    codeSplitting: { groups },
  };
}

/** Rolldown's own plugin for declarations doesn't install on Node 20. */
const declarations: Plugin = {
  name: "declarations",
  async writeBundle({ format }) {
    if (format !== "cjs") return;
    const bundle = await rollup({ input: ENTRIES, external: PEER, plugins: [dts({ tsconfig: TSCONFIG })] });
    for (const extension of ["d.ts", "d.cts"]) {
      await bundle.write({ dir: "dist", entryFileNames: `[name].${extension}`, chunkFileNames: `[name].${extension}` });
    }
  },
};

/** A page or a tool may read the code in another encoding than UTF-8. */
const asciiOnly: Plugin = {
  name: "ascii-only",
  generateBundle(_, files) {
    const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const file of Object.values(files)) {
      if (file.type === "chunk") file.code = file.code.replace(/[^\n\t -~]/g, escaped);
    }
  },
};

/** A folder for each subpath, which leads tools that ignore `exports`, such as Metro before 0.82, to its files. */
const subpathManifests: Plugin = {
  name: "subpath-manifests",
  writeBundle() {
    for (const name of Object.keys(ENTRIES).filter((entry) => entry !== "index")) {
      const base = `../dist/${name}`;
      const manifest = { main: `${base}.cjs`, module: `${base}.js`, types: `${base}.d.cts`, sideEffects: false };
      mkdirSync(name, { recursive: true });
      writeFileSync(`${name}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
    }
  },
};

export default defineConfig({
  input: ENTRIES,
  external: PEER,
  tsconfig: TSCONFIG,
  logLevel: "warn",
  platform: "neutral",
  // webpack 4 parses no later syntax. With that assumption `a?.b` takes one comparison, and not two.
  transform: { target: "es2019", assumptions: { noDocumentAll: true } },
  treeshake: { moduleSideEffects: false },
  optimization: { inlineConst: { mode: "all" } },
  checks: { pluginTimings: false },
  plugins: [asciiOnly, declarations, subpathManifests],
  output: [output("esm", "js"), output("cjs", "cjs")],
});
