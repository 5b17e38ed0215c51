// Costs that must not grow with a list or a schema. These count work or cap the heap, and time nothing.
import { expect, test } from "vitest";
import { needEngine } from "../support/hosts.ts";
import { NODE_AND_HERMES, reportsOf, withHeapOf } from "../support/on-engines.ts";

const HEAD = `import { MessageType } from "@protobuf-ts/runtime";
  import { binaryOptions, findInvalidText, installCodecs, recommendedCodec, toWellFormed, windows1252Codec, withBinaryOptions } from "protobuf-ts-codecs";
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
    installCodecs({ tables: false });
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
    const installing = (types, fields) => { const undo = installCodecs({ types, fields }); types.forEach(roundTrip); undo(); };
    const binding = (types, fields) => types.forEach((type) => roundTrip(withBinaryOptions(type, binaryOptions, { fields })));
    report([installing, binding].map((use) => [30, 300].map((count) => looksPerType(count, use))));`;
    const [uses] = await reportsOf(engine, source);
    expect(uses.map(([few, many]) => many - few)).toEqual([0, 0]);
  },
);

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

// Hermes 0.12 never frees a WeakMap's key that its value refers to, as a type's table does.
test.for(NODE_AND_HERMES.filter(({ id }) => id !== "hermes"))(
  "on $title, a gate keeps nothing for a call or a short-lived type",
  async (engine, context) => {
    needEngine(engine, context);
    const source = `${HEAD}
    const fields = [{ no: 1, name: "s", kind: "scalar", T: 9 }];
    class Frozen extends MessageType {
      internalBinaryRead(...args) { return super.internalBinaryRead(...args); }
    }
    const frozen = Object.freeze(Frozen.prototype) && Object.freeze(new Frozen("F", fields));
    const wire = field(1, utf8("a"));
    installCodecs({ tables: false });
    let read = 0;
    for (let call = 0; call < 30000; call++)
      read += frozen.fromBinary(wire).s.length + new MessageType("T", fields).fromBinary(wire).s.length;
    report(read);`;
    expect(await reportsOf(withHeapOf(engine, 32), source)).toEqual([60_000]);
  },
);
