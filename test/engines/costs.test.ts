// Costs that must not grow with a list or a schema. These count work or cap the heap, and time nothing.
import { currentNode } from "@protobuf-ts-codecs/engines";
import { expect, test } from "vitest";
import { needEngine } from "../support/hosts.ts";
import { NODE_AND_HERMES, reportsOf, withHeapOf } from "../support/on-engines.ts";

const HEAD = `import { MessageType } from "@protobuf-ts/runtime";
  import { binaryOptions, findInvalidText, installCodecs, recommendedCodec, tables, toWellFormed, windows1252Codec, withBinaryOptions } from "protobuf-ts-codecs";
  import { concat, field, utf8 } from "./support/wire.ts";
  const problem = (run) => { try { run(); } catch ({ message }) { return message; } };`;

const M = `const M = new MessageType("M", [
  { no: 1, name: "s", kind: "scalar", T: 9 },
  { no: 2, name: "n", kind: "scalar", T: 5, repeat: 1 },
  { no: 3, name: "m", kind: "map", K: 9, V: { kind: "scalar", T: 8 } },
  { no: 4, name: "size", kind: "scalar", T: 13 },
  { no: 5, name: "texts", kind: "scalar", T: 9, repeat: 2 },
]);`;

test.for(NODE_AND_HERMES)(
  "on $title, searching a long list takes no memory for each element",
  async (engine, context) => {
    needEngine(engine, context);
    const count = engine.reactNative ? 3e5 : 1e6;
    const source = `${HEAD} ${M}
    installCodecs();
    const message = { ...M.create(), n: Array(${count}).fill(1), size: 1.5 };
    report(problem(() => M.toBinary(message)));
    report(findInvalidText(M, { ...message, texts: Array(${count}).fill("a").concat("\\ud800") }));`;
    expect(await reportsOf(withHeapOf(engine, engine.reactNative ? 32 : 64), source)).toEqual([
      "invalid uint 32: 1.5. The value is at size in M.",
      [{ path: `texts[${count}]`, reason: "surrogate", index: 0 }],
    ]);
  },
);

test.for(NODE_AND_HERMES)("on $title, an error that has its path starts no search", async (engine, context) => {
  needEngine(engine, context);
  const source = `${HEAD} ${M}
    installCodecs({ types: [M], fields: { "M.s": windows1252Codec() } });
    let looks = 0;
    const message = Object.defineProperty(M.create({ s: "中" }), "size", { get: () => looks++ });
    report([problem(() => M.toBinary(message)), looks]);`;
  expect(await reportsOf(engine, source)).toEqual([
    [expect.stringMatching(/Windows-1252. The string is at s in M.$/), 0],
  ]);
});

test.for(NODE_AND_HERMES)(
  'on $title, a "__proto__" key lists no index of the numbers beside it',
  async (engine, context) => {
    needEngine(engine, context);
    const source = `${HEAD} ${M}
    installCodecs();
    const { keys } = Object;
    let listed = 0;
    Object.keys = (object) => { listed += keys(object).length; return keys(object); };
    const { m, n } = M.fromBinary(concat(field(2, new Uint8Array(10000)), field(3, field(1, utf8("__proto__")))));
    report([keys(m), n.length, listed < 100]);`;
    expect(await reportsOf(engine, source)).toEqual([[["__proto__"], 10_000, true]]);
  },
);

test.for(NODE_AND_HERMES)(
  "on $title, first use with fields looks at each type a few times",
  async (engine, context) => {
    needEngine(engine, context);
    const source = `${HEAD}
    const looksPerType = (count, use) => {
      let looks = 0;
      const link = (no, index) => ({ no, name: "m" + no, kind: "message", T: () => ++looks && types[index % count] });
      const types = Array.from({ length: count }, (_, index) =>
        new MessageType("T" + index, [{ no: 1, name: "s", kind: "scalar", T: 9 }, link(2, index + 1), link(3, index * 7)]));
      use(types, { "T0.s": recommendedCodec({ invalid: "replace" }) });
      return Math.ceil(looks / count);
    };
    const roundTrip = (type) => type.toBinary(type.fromBinary(field(2, field(1, utf8("a")))));
    const installing = (types, fields) => { const undo = installCodecs({ types, fields, tables }); types.forEach(roundTrip); undo(); };
    const binding = (types, fields) => types.forEach((type) => roundTrip(withBinaryOptions(type, binaryOptions, { fields })));
    report([installing, binding].map((use) => [30, 300].map((count) => looksPerType(count, use))));`;
    const [uses] = await reportsOf(engine, source);
    expect(uses.map(([few, many]) => many - few)).toEqual([0, 0]);
  },
);

const TREE = `import { Tree } from "@protobuf-ts-codecs/codegen/speed-bigint/strings.ts";
  const fields = { "fixtures.Tree.s": recommendedCodec({ invalid: "preserve" }) };`;

test.for(NODE_AND_HERMES)("on $title, fields keep nothing for each field that is read", async (engine, context) => {
  needEngine(engine, context);
  const source = `${HEAD} ${TREE}
    installCodecs({ types: [Tree], fields, tables: false });
    const wire = new Uint8Array(new Uint16Array(${engine.reactNative ? 4e6 : 2e7}).fill(0x0110).buffer);
    wire.set([0x0a, 2, 0x61, 0xff], wire.length - 4);
    report(Tree.fromBinary(wire).s === "a\\udcff");`;
  expect(await reportsOf(withHeapOf(engine, engine.reactNative ? 24 : 64), source)).toEqual([true]);
});

test.for(NODE_AND_HERMES)("on $title, a bad string costs no more at any depth", async (engine, context) => {
  needEngine(engine, context);
  // Each look at a field of a schema is one at a Map.
  const source = `${HEAD} ${TREE}
    const { get } = Map.prototype;
    let looks = 0;
    Map.prototype.get = function (key) { looks++; return get.call(this, key); };
    const looksFor = (type, depth, count) => {
      let tree = { ...Tree.create(), items: Array(count).fill(Tree.create({ s: "\\udcff" })) };
      while (depth--) tree = { ...Tree.create(), items: [tree] };
      looks = 0;
      type.fromBinary(type.toBinary(tree));
      return looks;
    };
    const growth = (type) => [1, 10, 99, 200].map((depth) => looksFor(type, depth, 200) - looksFor(type, depth, 100));
    const codec = recommendedCodec({ invalid: "preserve", onInvalid() {} });
    for (const settings of [{ types: [Tree], fields }, { codec: fields["fixtures.Tree.s"], onBadText() {} }, { codec }]) {
      const undo = installCodecs(settings);
      report(growth(Tree));
      undo();
    }
    report(growth(withBinaryOptions(Tree, stock, { fields: { "fixtures.Tree.s": codec } })));`;
  const reports = await reportsOf(engine, `import { stock } from "./support/stock.ts"; ${source}`);
  expect(reports.map(([, shallow, deep]) => deep / shallow)).toEqual([1, 1, 1, 1]);
  // Past 100 levels no path is spelled.
  for (const [, shallow, , deepest] of reports) expect(deepest).toBeLessThanOrEqual(shallow);
});

test("a huge write that holds a double, and is refused at its end, leaves no buffer behind", async () => {
  const source = `${HEAD} ${M.replace("T: 13", "T: 1")}
    installCodecs({ codec: recommendedCodec() });
    report(problem(() => M.toBinary(M.create({ s: "a".repeat(5e7), size: 1.5, texts: ["\\ud800"] }))).includes("texts[0]"));
    gc(); gc();
    report(process.memoryUsage().arrayBuffers < 2 ** 21);`;
  expect(await reportsOf({ ...currentNode, args: ["--expose-gc"] }, source)).toEqual([true, true]);
});

const LONG_BAD_TEXTS = [
  ["escapes", '"\\udcff".repeat(units)', 0],
  ["emoji cut inside the last", '"😀".repeat(units / 2).slice(0, -1)', -2],
];

test.for(NODE_AND_HERMES.flatMap((engine) => LONG_BAD_TEXTS.map((row) => [engine.title, ...row, engine])))(
  "on %s, a long string of %s takes no memory for each character",
  async ([, , text, fromEnd, engine], context) => {
    needEngine(engine, context);
    const units = engine.reactNative ? 1e6 : 4e6;
    const index = fromEnd && units + fromEnd;
    const source = `${HEAD} ${M}
      delete String.prototype.toWellFormed;
      const units = ${units};
      const message = M.create({ s: ${text} });
      const invalid = ${index} ? "replace" : "preserve";
      installCodecs({ codec: recommendedCodec({ invalid }), onBadText: ({ offset }) => report(offset) });
      M.toBinary(message);
      report(findInvalidText(M, message)[0].index);
      report(toWellFormed(message.s).indexOf("\\ufffd"));`;
    expect(await reportsOf(withHeapOf(engine, engine.reactNative ? 24 : 64), source)).toEqual([index, index, index]);
  },
);

test.for(NODE_AND_HERMES)("on $title, nothing is kept for a call or a short-lived type", async (engine, context) => {
  needEngine(engine, context);
  const source = `${HEAD}
    const fields = [{ no: 1, name: "s", kind: "scalar", T: 9 }];
    class Frozen extends MessageType {
      internalBinaryRead(...args) { return super.internalBinaryRead(...args); }
    }
    const frozen = Object.freeze(Frozen.prototype) && Object.freeze(new Frozen("F", fields));
    const wire = field(1, utf8("a"));
    installCodecs();
    let read = 0;
    for (let call = 0; call < 30000; call++)
      read += frozen.fromBinary(wire).s.length + new MessageType("T", fields).fromBinary(wire).s.length;
    report(read);`;
  expect(await reportsOf(withHeapOf(engine, 32), source)).toEqual([60_000]);
});
