// This build and 4fb150c's in one process, as where an app and one of its SDKs each bring their own.
import { bundleSource } from "@protobuf-ts-codecs/engines";
import { expect, test } from "vitest";
import { buildCommit } from "../../bench/src/against.ts";
import { WRAPPERS } from "../apps/shapes.ts";
import { root } from "../support/project.ts";
import { concat, field, hex, utf8 } from "../support/wire.ts";
import { needHistory } from "./history.ts";

const product = (...lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((each) => [...row, each])), [[]]);
const BOTH = [0, 1];
const PROTO_ENTRY = field(6, field(1, utf8("__proto__")));
const WIRE = concat(field(1, hex("fc")), field(3, hex("fc")), PROTO_ENTRY, field(9, field(1, hex("fc"))));

/** Returns a function that loads both releases, a runtime and generated code anew. */
async function loader(goal) {
  const source = `export * as runtime from "@protobuf-ts/runtime";
    export { Strings } from "@protobuf-ts-codecs/codegen/${goal}-string/strings.ts";
    import * as now from "protobuf-ts-codecs";
    import * as released from ${JSON.stringify(buildCommit("4fb150c").module)};
    export const releases = [now, released];`;
  return new Function(`${await bundleSource(source, `${root}test`, { globalName: "world" })}; return world;`);
}

test.for(["speed", "size"])("both install on code for %s, and undo in either order", async (goal, context) => {
  needHistory(context);
  const load = await loader(goal);
  for (const drawn of product(BOTH, BOTH, [true, false], ["nothing", "a wrapper"])) {
    const [first, firstUndone, tables, between] = drawn;
    const { runtime, Strings, releases } = load();
    const { readerFactory } = runtime.binaryReadOptions();
    const keys = Reflect.ownKeys(Strings);
    const heard = [];
    const install = (index) =>
      releases[index].installCodecs({
        tables,
        codec: releases[index].recommendedCodec({ invalid: "replace" }),
        types: [Strings],
        fields: {
          [`fixtures.Strings.${index ? "list" : "singular"}`]: releases[index].recommendedCodec({
            invalid: "preserve",
          }),
        },
        onBadText: ({ field }) => heard.push(`${index} ${field}`),
      });
    const expectInForce = (indexes) => {
      const text = (index) => (indexes.includes(index) ? "\udcfc" : "\ufffd");
      const optionsOf = (each) => each.createBinaryOptions(each.recommendedCodec({ invalid: "replace" }));
      for (const options of [undefined, ...releases.map(optionsOf)]) {
        const { singular, list, dictionary, items } = Strings.fromBinary(WIRE, options);
        const written = Strings.toBinary(Strings.create({ singular: "\udcfc", list: ["\udcfc"] }), options);
        const bytes = (index) => (indexes.includes(index) ? hex("fc") : utf8("\ufffd"));
        const fields = ["Strings.singular", "Strings.list", "Simple.s", "Strings.singular", "Strings.list"];
        expect([singular, list[0], Object.keys(dictionary), items[0].s, written, heard.splice(0)], `${drawn}`).toEqual([
          text(0),
          text(1),
          ["__proto__"],
          "\ufffd",
          concat(field(1, bytes(0)), field(3, bytes(1))),
          fields.flatMap((name) => indexes.map((index) => `${index} fixtures.${name}`)),
        ]);
      }
      for (const { inspectCodecs } of releases) expect(inspectCodecs(Strings).installed).toBe(true);
    };
    const undos = { [first]: install(first) };
    expectInForce([first]);
    WRAPPERS[between](runtime, () => true);
    undos[1 - first] = install(1 - first);
    expectInForce([first, 1 - first]);
    undos[firstUndone]();
    expectInForce([1 - firstUndone]);
    undos[1 - firstUndone]();
    expect([runtime.binaryReadOptions().readerFactory, Reflect.ownKeys(Strings)]).toEqual([readerFactory, keys]);
    expect(() => Strings.fromBinary(WIRE)).toThrow("The encoded data was not valid");
  }
});
