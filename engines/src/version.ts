import { execFileSync } from "node:child_process";
import { type Engine, type EngineId, executableOf } from "./catalog.ts";

/** These can't tell their own version, but Debian's package manager can. */
const DEBIAN_PACKAGES: Partial<Record<EngineId, string>> = {
  jsc: "libjavascriptcoregtk-4.0-bin",
  webkit: "webkit2gtk-driver",
};

function find(pattern: RegExp, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, { encoding: "utf8", stdio: "pipe" }).match(pattern)?.[1] ?? "unknown";
  } catch {
    return "unknown";
  }
}

export function engineVersion(engine: Engine): string {
  const debianPackage = DEBIAN_PACKAGES[engine.id];
  if (debianPackage) return find(/\s([\d.]+)/, "dpkg-query", "-W", debianPackage);
  return find(engine.reactNative ? /release version: (\S+)/ : /(\d+[.-][\d.-]+)/, executableOf(engine), "--version");
}
