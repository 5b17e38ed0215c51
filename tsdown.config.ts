import { defineConfig } from "tsdown";

// One file a package, because Metro and CommonJS make every call between files a property lookup.
// The last holds what imports more of the runtime, so that a bundler can drop those imports with it.
const CHUNKS: Record<string, RegExp> = {
  "utf8-core": /packages.utf8.src/,
  "reader-core": /packages.reader.src/,
  "writer-core": /packages.writer.src/,
  extras: /packages.options.src.(default-options|find-invalid-utf8)/,
};

export default defineConfig({
  entry: {
    index: "packages/options/src/index.ts",
    utf8: "packages/utf8/src/index.ts",
    reader: "packages/reader/src/index.ts",
    writer: "packages/writer/src/index.ts",
  },
  tsconfig: "packages/tsconfig.json",
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2020",
  hash: false,
  dts: true,
  treeshake: { moduleSideEffects: false },
  inputOptions: { optimization: { inlineConst: { mode: "all" } } },
  outputOptions: {
    codeSplitting: {
      groups: Object.entries(CHUNKS).map(([name, test], index, all) => ({
        name: (id: string) => (id.endsWith(".d.ts") ? `${name}.d` : name),
        test,
        priority: all.length - index,
      })),
    },
  },
});
