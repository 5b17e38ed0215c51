import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundleAsApps, engines, runScript } from "@protobuf-ts-codecs/engines";
import { expect } from "vitest";
import { cloneInto, run, runBench } from "../support/commands.ts";
import { heavyTest } from "../support/full-run.ts";
import { needEngine } from "../support/hosts.ts";
import { npmInstall, packInto } from "../support/packing.ts";
import { codeBlocks, emptyFolder, root, scratchFolder, writeFiles } from "../support/project.ts";

const scratch = scratchFolder();
const installedHermes = engines.filter((engine) => engine.reactNative && engine.executable);

function exampleIn(name) {
  const app = emptyFolder(scratch, name);
  cpSync(join(root, "examples/react-native"), app, { recursive: true });
  return app;
}

heavyTest(
  "Metro bundles the example from the packed package, and it runs on each Hermes with no polyfill",
  (context) => {
    needEngine("hermes", context);
    const app = exampleIn("example");
    npmInstall(app, packInto(app));
    run("npm", ["run", "bundle"], app);
    expect(readFileSync(join(app, "bundle.js"), "utf8")).toContain("Utf8Error");
    for (const { executable, title } of installedHermes) {
      expect(run(executable, ["-w", "bundle.js"], app).trim().split("\n"), title).toEqual([
        "round trip: Привет 😀",
        "strict: bad byte in text, at offset 3",
        "lenient: M\ufffdl",
        "reads by: generated code",
        "again: M\ufffdl, by table",
      ]);
    }
  },
);

heavyTest("the manual's shim lets `for await` take a server stream on each Hermes", async (context) => {
  needEngine("hermes", context);
  const shim = codeBlocks("docs/react-native.md", "js").find((block) => block.includes("asyncIterator"));
  const app = `const { RpcOutputStreamController } = require("@protobuf-ts/runtime-rpc");
    const stream = new RpcOutputStreamController();
    async function read() {
      for await (const message of stream) report(message);
    }
    read().catch(() => report("failed"));
    stream.notifyMessage({ text: "a" });
    stream.notifyComplete();`;
  for (const engine of installedHermes) {
    const [shimmed, bare] = await bundleAsApps(engine, [shim + app, app], join(root, "test"));
    expect(await runScript(engine, shimmed), engine.title).toEqual([{ text: "a" }]);
    if (engine.id === "hermes") expect(await runScript(engine, bare)).toEqual(["failed"]);
  }
});

heavyTest.for(["the tarball", "a git URL"])(
  "Metro 0.81, which ignores `exports`, resolves each subpath to the same copy as the root, from %s",
  (source, context) => {
    const hermes = needEngine("hermes", context);
    const app = exampleIn(`metro-0.81-${source.split(" ")[1]}`);
    npmInstall(
      app,
      "metro@0.81.4",
      source === "the tarball" ? packInto(app) : `git+${pathToFileURL(cloneInto(scratch, "clone"))}`,
    );
    writeFiles(app, {
      "index.ts": `
      import * as all from "protobuf-ts-codecs";
      import { Utf8Error } from "protobuf-ts-codecs/utf8";
      import { createReaderFactory } from "protobuf-ts-codecs/reader";
      import { createWriterFactory } from "protobuf-ts-codecs/writer";
      print(Object.entries({ Utf8Error, createReaderFactory, createWriterFactory }).map(([name, value]) => value && value === all[name]));`,
    });
    expect(run("npx", ["metro", "--version"], app)).toContain("0.81.4");
    run("npm", ["run", "bundle"], app);
    expect(run(hermes.executable, ["-w", "bundle.js"], app)).toBe("true,true,true\n");
  },
);

heavyTest(
  "the module from `bench --script` runs in an app by the manual's lines, and leaves no global behind",
  (context) => {
    needEngine("hermes", context);
    const app = exampleIn("script");
    npmInstall(app);
    runBench(["--script", join(app, "codec-benchmark.js"), "--workload", "prose"]);
    const usage = codeBlocks("docs/benchmarks.md", "js").find((block) => block.includes("runBenchmark"));
    writeFiles(app, {
      "usage.js": usage,
      "index.ts": `
      const lines = [];
      globalThis.console = { log: (line) => lines.push(line) };
      const { measureThisDevice } = require("./usage.js");
      const before = Object.getOwnPropertyNames(globalThis);
      measureThisDevice().then((result) => {
        const added = Object.getOwnPropertyNames(globalThis).filter((name) => !before.includes(name));
        print(JSON.stringify({ result, lines, added }));
      }, (error) => print(error.stack));`,
    });
    run("npm", ["run", "bundle"], app);
    for (const { executable, lacksEncodingApi } of installedHermes) {
      const { result, lines, added } = JSON.parse(run(executable, ["-O", "-w", "bundle.js"], app));
      expect([result.wrong, added]).toEqual([{}, []]);
      expect(Object.keys(result.unavailable)).toEqual(
        lacksEncodingApi ? ["textDecoderCodec", "bufferCodec"] : ["bufferCodec"],
      );
      expect(result.measurements.map(({ direction }) => direction)).toEqual(["decode", "encode"]);
      expect(Object.keys(result.measurements[0].nanoseconds)).toEqual(
        expect.arrayContaining(["stock", "installCodecs", "pureJsCodec", "pbf"]),
      );
      expect(lines).toEqual(
        expect.arrayContaining([expect.stringMatching(/^\d+\/\d+ prose encode$/), result.advice.verdict]),
      );
      expect(result.device).toMatch(/^Hermes \d/);
    }
  },
);
