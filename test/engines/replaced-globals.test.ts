// Globals that an app replaces with something of its own, which stock protobuf-ts never calls.
import { expect, test } from "vitest";
import { needEngine } from "../support/hosts.ts";
import { NODE_AND_HERMES, reportsOf } from "../support/on-engines.ts";

const TEXT = "a < b + c, said the café owner to the waiter";

const REPLACEMENTS = [
  'globalThis.escape = (text) => text.replace(/</g, "&lt;")',
  'globalThis.escape = ((text) => text.replace(/</g, "&lt;")).bind()',
  "const decode = decodeURIComponent; globalThis.decodeURIComponent = ((text) => { try { return decode(text); } catch { return text; } }).bind()",
  'const decode = decodeURIComponent; globalThis.decodeURIComponent = ((text) => decode(text.replace(/\\+/g, " "))).bind()',
  "globalThis.BigInt = (value) => ({ value })",
  "String.prototype.replaceAll = function (from, to) { return this.split(from).join(to); }",
  'String.prototype.isWellFormed = String.prototype.toWellFormed = () => { throw new Error("forbidden"); }',
];
/** Stock does call these, so they are replaced only once they have been probed. */
const LATER = ['if (globalThis.TextDecoder) TextDecoder.prototype.decode = () => "patched"'];

const appWith = (
  before,
  after,
) => `import { installCodecs, pureJsCodec, recommendedCodec, tables } from "protobuf-ts-codecs";
  import { VARIANTS } from "./support/fixtures.ts";
  import { concat, field, hex, utf8 } from "./support/wire.ts";
  const { Simple, Scalars } = VARIANTS["size-bigint"];
  const text = ${JSON.stringify(TEXT)}.repeat(9);
  const long = Scalars.fields.find(({ T, repeat }) => T === 3 && !repeat);
  { ${before} }
  installCodecs({ tables });
  const [strict, preserving] = [pureJsCodec({ invalid: "throw" }), recommendedCodec({ invalid: "preserve" })];
  const refusal = (read) => { try { return read(); } catch ({ name }) { return name; } };
  const observe = () => [
    Simple.fromBinary(field(1, utf8(text))).s === text && strict.decode(utf8(text)) === text,
    refusal(() => strict.decode(concat(utf8(text), hex("e9")))),
    preserving.decode(concat(utf8("a".repeat(99)), hex("e9 61 fc"))).slice(99),
    typeof Scalars.fromBinary(Uint8Array.of(long.no * 8, 7))[long.localName],
  ];
  strict.encode(text.repeat(9));
  recommendedCodec().encode(text.repeat(9));
  report(observe());
  { ${after} }
  report(observe());`;

test.for(NODE_AND_HERMES)("on $title they take no effect, before the call or after it", async (engine, context) => {
  needEngine(engine, context);
  const right = Array(2).fill([true, "Utf8Error", "\udce9a\udcfc", "bigint"]);
  for (const change of REPLACEMENTS) expect(await reportsOf(engine, appWith(change, "")), change).toEqual(right);
  const all = [...REPLACEMENTS, ...LATER].map((change) => `{ ${change} }`).join("");
  expect(await reportsOf(engine, appWith("", all))).toEqual(right);
});

const FORBIDDEN = `WeakRef FinalizationRegistry Proxy Date Intl SharedArrayBuffer Atomics WebAssembly Buffer TextDecoder
  TextEncoder escape navigator performance crypto structuredClone setTimeout queueMicrotask Bun Deno InternalError`;

test.for(NODE_AND_HERMES)(
  "on $title a sandbox may forbid all that the language doesn't need",
  async (engine, context) => {
    needEngine(engine, context);
    const source = `import * as library from "protobuf-ts-codecs";
    import { Tree } from "./support/fixtures.ts";
    import { concat, field, hex, utf8 } from "./support/wire.ts";
    const refuse = () => { throw new Error("forbidden"); };
    const names = ${JSON.stringify(FORBIDDEN.split(/\s+/))};
    const saved = names.map((name) => Object.getOwnPropertyDescriptor(globalThis, name));
    for (const name of names) Object.defineProperty(globalThis, name, { get: refuse, configurable: true });
    Math.random = refuse;
    const codec = library.recommendedCodec({ invalid: "preserve", fallback: library.mixedTextFallback() });
    const wire = concat(field(1, utf8("a".repeat(999)), hex("80")), field(3, field(1, utf8("__proto__"))));
    const seen = [library.tables, false].map((tables) => {
      library.installCodecs({ tables, types: [Tree], fields: { "fixtures.Tree.s": codec }, onBadText() {} });
      const { s, tags } = Tree.fromBinary(Tree.toBinary(Tree.fromBinary(wire)));
      return [s.slice(998), Object.keys(tags)];
    });
    names.forEach((name, index) => Object.defineProperty(globalThis, name, saved[index] || { value: undefined }));
    report(seen);`;
    expect(await reportsOf(engine, source)).toEqual([Array(2).fill(["a€", ["__proto__"]])]);
  },
);
