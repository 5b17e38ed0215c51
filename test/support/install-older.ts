import { execSync } from "node:child_process";

/** Only the full run downloads the older releases. */
export default function installOlderReleases() {
  const cwd = new URL("../..", import.meta.url);
  execSync("npm run --silent setup -- --filter ./engines/older --loglevel warn", { cwd, stdio: "inherit" });
}
