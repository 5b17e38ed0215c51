import { readFileSync } from "node:fs";

/** A file of one of the benchmark's npm packages. */
export function installed(path: string): URL {
  return new URL(`../../node_modules/${path}`, import.meta.url);
}

export function readInstalled(path: string): string {
  return readFileSync(installed(path), "utf8");
}
