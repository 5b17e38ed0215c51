import { join } from "node:path";
import { currentNode } from "@protobuf-ts-codecs/engines";
import { expect, test } from "vitest";
import { runSuite } from "../engines/run-suite.ts";
import { readManifest, root } from "../support/project.ts";

// Every other test runs on the top of the range.
test("the suite passes on the oldest runtime in the peer range", async () => {
  const { version } = readManifest("test/node_modules/runtime-oldest");
  expect(readManifest().peerDependencies).toEqual({ "@protobuf-ts/runtime": `^${version}` });

  const bundled = [];
  const onOldRuntime = {
    name: "old-runtime",
    setup(build) {
      // Today's code for speed needs today's runtime, while its code for size runs on any.
      build.onResolve({ filter: /codegen\/speed-/ }, ({ path }) => ({
        path: join(root, "codegen/generated", path.replace(/.*speed-/, "size-")),
      }));
      build.onLoad({ filter: /binary-reader\.js$/ }, ({ path }) => void bundled.push(path));
    },
  };
  const alias = { "@protobuf-ts/runtime": join(root, "test/node_modules/runtime-oldest") };
  await runSuite(currentNode, { buildOptions: { alias, plugins: [onOldRuntime] } });
  expect(new Set(bundled.map((path) => path.includes(`runtime@${version}`)))).toEqual(new Set([true]));
});
