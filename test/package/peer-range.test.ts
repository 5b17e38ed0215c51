import { join } from "node:path";
import { currentNode } from "@protobuf-ts-codecs/engines";
import { expect, test } from "vitest";
import { runSuite } from "../engines/run-suite.ts";
import { readManifest, root } from "../support/project.ts";

// The range starts where today's generated code first runs. Every other test runs on the top of the range.
test("the suite passes on the oldest runtime in the peer range", async () => {
  const { version } = readManifest("test/node_modules/runtime-oldest");
  expect(readManifest().peerDependencies).toEqual({ "@protobuf-ts/runtime": `^${version}` });

  const bundled = [];
  const noteRuntime = {
    name: "note-runtime",
    setup(build) {
      build.onLoad({ filter: /binary-reader\.js$/ }, ({ path }) => void bundled.push(path));
    },
  };
  const alias = { "@protobuf-ts/runtime": join(root, "test/node_modules/runtime-oldest") };
  await runSuite(currentNode, { buildOptions: { alias, plugins: [noteRuntime] } });
  expect(new Set(bundled.map((path) => path.includes(`runtime@${version}`)))).toEqual(new Set([true]));
});
