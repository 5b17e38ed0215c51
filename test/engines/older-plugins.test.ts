// Code from older releases of the protobuf-ts plugin, generated here.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { generateTypeScript, protosDirectory } from "@protobuf-ts-codecs/codegen";
import { beforeAll, describe, expect, test } from "vitest";
import { isFullRun } from "../support/full-run.ts";
import { needEngine } from "../support/hosts.ts";
import { NODE_AND_HERMES, reportsOf } from "../support/on-engines.ts";
import { root, writeFiles } from "../support/project.ts";

const PLUGINS = {
  "2.3.0": "test/node_modules/plugin-2.3.0",
  "2.9.4": "test/node_modules/plugin-2.9.4",
  current: "codegen/node_modules/@protobuf-ts/plugin",
};
const VARIANTS = {
  bigint: "force_optimize_speed",
  number: "force_optimize_speed,long_type_number",
  size: "force_optimize_code_size",
};
const ROWS = `syntax = "proto3";
  message M { bytes b = 5; oneof o { string last = 9; M inner = 4; } map<int64, int64> m = 3; int64 a = 2; string s = 1; }
  message Empty {}`;

describe.each(Object.keys(PLUGINS))("plugin %s", (version) => {
  // Inside this package, so that the generated code finds its imports.
  const folder = join(root, "test/.cache/plugins", version);

  beforeAll(() => {
    writeFiles(folder, { "rows.proto": ROWS });
    const fixtures = join(protosDirectory, "fixtures");
    const files = [...readdirSync(fixtures).map((name) => join(fixtures, name)), join(folder, "rows.proto")];
    for (const [name, parameters] of Object.entries(VARIANTS)) {
      generateTypeScript(
        { files, importPaths: [fixtures, folder], outDirectory: join(folder, name), parameters: [parameters] },
        join(root, PLUGINS[version], "bin/protoc-gen-ts"),
      );
    }
    return () => rmSync(folder, { recursive: true });
  });

  test.for(NODE_AND_HERMES)("gives the same results installed as not installed, on $title", async (engine, context) => {
    const imports = Object.keys(VARIANTS).flatMap((name) =>
      ["strings", "scalars", "legacy", "rows"].map((file) => [`${name}_${file}`, join(folder, name, `${file}.ts`)]),
    );
    const source = `${imports.map(([name, path]) => `import * as ${name} from ${JSON.stringify(path)};`).join("")}
      import { inspectCodecs } from "protobuf-ts-codecs";
      import { WITH_TABLES, whileInstalled } from "./support/installed.ts";
      import { differenceAt } from "./support/same-results.ts";
      import { hex } from "./support/wire.ts";
      const types = [${imports.map(([name]) => name)}].flatMap(Object.values).filter((each) => each.fields && each.fields.length);
      let difference;
      for (let seed = 0; seed < ${isFullRun || !engine.reactNative ? 200 : 20} && !difference; seed++) difference = differenceAt(seed, types);
      const { M, Empty } = bigint_rows;
      whileInstalled(WITH_TABLES[0], () => report({
        difference,
        notByTable: types.flatMap((type) => inspectCodecs(type).reason ?? []),
        mapValue: typeof M.fromBinary(hex("1a 04 08 01 10 05")).m[1],
        order: M.toBinary(M.create({ s: "s", b: hex("01"), o: { oneofKind: "last", last: "" } })).join(),
        unknownInEmpty: Empty.toBinary(Empty.fromBinary(hex("08 01"))).join(),
      }));`;
    expect(await reportsOf(needEngine(engine, context), source)).toEqual([
      {
        notByTable: [],
        mapValue: "bigint",
        order: version === "current" ? "10,1,115,42,1,1,74,0" : "42,1,1,74,0,10,1,115",
        // The one difference, which the manual lists: older generated code doesn't read a message that has no fields.
        unknownInEmpty: "8,1",
      },
    ]);
  });
});
