import { defineConfig } from "tsdown";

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
  treeshake: { moduleSideEffects: false },
  inputOptions: { optimization: { inlineConst: { mode: "all" } } },
  outputOptions: {
    // One file a package, because Metro and CommonJS make every call between files a property lookup.
    codeSplitting: {
      groups: ["utf8", "reader", "writer"].map((name, index) => ({
        name: (id: string) => (id.endsWith(".d.ts") ? `${name}-core.d` : `${name}-core`),
        test: new RegExp(`packages[\\\\/]${name}[\\\\/]src`),
        priority: 3 - index,
      })),
    },
  },
  dts: true,
  logLevel: "warn",
});
