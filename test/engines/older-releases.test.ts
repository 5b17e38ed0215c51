import { bundleSource, olderReleases, runScript } from "@protobuf-ts-codecs/engines";
import { expect } from "vitest";
import { heavyTest } from "../support/full-run.ts";
import { needEngine } from "../support/hosts.ts";
import { root } from "../support/project.ts";
import { runSuite } from "./run-suite.ts";

for (const engine of olderReleases) {
  heavyTest(`the suite passes on ${engine.title}, with no skip`, async (context) => {
    needEngine(engine, context);
    const version = 'report((globalThis.Bun?.version ?? globalThis.Deno?.version.deno ?? process.versions.node) + ".")';
    expect(
      (await runScript(engine, await bundleSource(version, root)))[0].startsWith(`${engine.title.split(" ")[1]}.`),
    ).toBe(true);
    expect((await runSuite(engine)).skipped).toEqual([]);
  });
}
