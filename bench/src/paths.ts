import { fileURLToPath } from "node:url";

/** The absolute path of a file, given from `bench/src`. */
export function sourcePath(relative: string): string {
  return fileURLToPath(new URL(relative, import.meta.url));
}
