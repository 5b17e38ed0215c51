import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { SkipReporter } from "./support/skip-reporter.ts";

const root = fileURLToPath(new URL("..", import.meta.url));

// Tests use the built package, except under coverage, which needs the source behind the same entry point.
const isCoverage = process.argv.includes("--coverage");

export default defineConfig(({ mode }) => ({
  root,
  resolve: {
    alias: isCoverage ? [{ find: /^protobuf-ts-codecs$/, replacement: `${root}packages/setup/src/index.ts` }] : [],
  },
  test: {
    include: [isCoverage ? "test/library/*.test.ts" : "test/**/*.test.ts"],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
    reporters: ["default", new SkipReporter()],
    globalSetup: mode === "full" ? ["test/support/install-older.ts"] : [],
    server: { deps: { external: [/\/dist\//] } },
    coverage: { include: ["packages/*/src/**"], reporter: ["text"] },
  },
}));
