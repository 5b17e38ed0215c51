// `npm run bench`: installs what this run needs and no more, and then starts it. It imports nothing
// of the rest before that, since the list of engines is made on import.
import { spawnSync } from "node:child_process";
import { neededPackages } from "./needed-packages.ts";
import { sourcePath } from "./paths.ts";

const needed = neededPackages(process.argv.slice(2));
console.error(`Installing what is missing of ${Object.values(needed).join("; ")}.`);
const filters = Object.keys(needed).flatMap((folder) => ["--filter", `./${folder}`]);
const { status } = spawnSync(
  "npm",
  ["run", "--silent", "setup", "--", ...filters, "--reporter", "append-only", "--loglevel", "warn"],
  {
    cwd: sourcePath("../.."),
    stdio: ["ignore", process.stderr, process.stderr],
    shell: process.platform === "win32",
  },
);
if (status === 0) await import("./main.ts");
else process.exitCode = 1;
