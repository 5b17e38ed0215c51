// The manual's recipes for legacy text, where they could go wrong: on what the app itself wrote, and on Hermes.
import { join } from "node:path";
import { bundleAsApps, runScript } from "@protobuf-ts-codecs/engines";
import { expect, test } from "vitest";
import { heavyTest } from "../support/full-run.ts";
import { needEngine } from "../support/hosts.ts";
import { blockWith, IMPORT_ANY } from "../support/manual.ts";
import { NODE_AND_HERMES, reportsOf } from "../support/on-engines.ts";
import { root } from "../support/project.ts";

/** The recipe that holds `words`, with a function that reads a name and sends it through an `Any`. */
function appWith(words, reading) {
  return `${IMPORT_ANY}
    import * as library from "protobuf-ts-codecs";
    if (typeof TextDecoder === "undefined") library.installCodecs();
    ${blockWith(words)}
    function roundTrip(bytes) {
      const read = ${reading}.fromBinary(Uint8Array.of(0x0a, bytes.length, ...bytes));
      report([read.name, Any.unpack(Any.pack(read, Entry), Entry).name]);
    }`;
}

const [node] = NODE_AND_HERMES.filter(({ reactNative }) => !reactNative);

test.each([
  ["const tolerant", "Entry"],
  ['"files.Entry.name": windows1252Codec()', "Entry"],
])("the recipe with %s keeps Windows-1252 through an Any", async (words, reading) => {
  const source = `${appWith(words, reading)} roundTrip([0x4d, 0xfc, 0x80]);`;
  expect(await reportsOf(node, source)).toEqual([["Mü€", "Mü€"]]);
});

test("converting on the way in leaves the other fields to the app's codec, and takes a cut", async () => {
  const source = `${appWith("createMultibyteDecoder", "Incoming")}
    library.installCodecs({ codec: library.recommendedCodec({ invalid: "replace" }) });
    const { name: cut, tags } = Incoming.fromBinary(Uint8Array.of(0x0a, 3, 0xd6, 0xa3, 0xce, 0x1a, 3, 0x12, 1, 0xfc));
    report([cut, tags[0].value]);`;
  expect(await reportsOf(node, source)).toEqual([["郑\ufffd", "\ufffd"]]);
});

/** Node's TextDecoder misreads the last two, and the first is valid UTF-8 too. */
const CJK = [
  ["gbk", [0xd6, 0xa3, 0xce, 0xb0], "郑伟"],
  ["shift_jis", [0x93, 0xfa, 0x96, 0x7b], "日本"],
  ["euc-kr", [0x8c, 0x63], "똠"],
  ["big5", [0x9d, 0xef], "\u5605"],
];

async function expectConverted(engine, context) {
  needEngine(engine, context);
  const calls = CJK.map(([label, bytes]) => `name.decode = createMultibyteDecoder("${label}"); roundTrip([${bytes}]);`);
  const source = `${appWith("createMultibyteDecoder", "Incoming")} ${calls.join("")}
    report(Any.unpack(Any.pack(entry, Entry), Entry).owner);`;
  const [script] = await bundleAsApps(engine, [source], join(root, "test"));
  expect(await runScript(engine, script)).toEqual([...CJK.map(([, , text]) => [text, text]), "ü"]);
}

test("converting on the way in keeps four CJK encodings through an Any, on Node", (context) =>
  expectConverted(node, context));

heavyTest.for(NODE_AND_HERMES.filter(({ reactNative }) => reactNative))(
  "so it does on $title, by Metro",
  expectConverted,
);
