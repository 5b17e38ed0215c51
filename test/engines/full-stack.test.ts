// V8 compiles a regular expression on its first run and its second, and Node 20 and 22 abort if the stack is full then.
// So each case has a process of its own.
import { bundleSource, runScript } from "@protobuf-ts-codecs/engines";
import { describe, expect, test } from "vitest";
import { isFullRun } from "../support/full-run.ts";
import { ABORTING_NODES, withSmallStack } from "../support/full-stack.ts";
import { needEngine } from "../support/hosts.ts";
import { reportsOf } from "../support/on-engines.ts";
import { root } from "../support/project.ts";

const SETTINGS = [
  "{}",
  ...["throw", "replace", "preserve", "wtf8"].map(
    (invalid) => `{ codec: recommendedCodec({ invalid: "${invalid}" }) }`,
  ),
  "{ codec: windows1252Codec() }",
  "{ codec: { decode: (bytes) => windows1252Codec().decode(bytes), encode: (text) => windows1252Codec().encode(text) } }",
  "{ codec: recommendedCodec({ fallback: mixedTextFallback() }) }",
  "{ onBadText() {} }",
  '{ types: [Node], fields: { "Node.name": recommendedCodec({ invalid: "preserve" }) } }',
];
const TEXTS = [
  '"\\udcfc"',
  '"é".repeat(1000) + "\\udcfc"',
  '"__proto__"',
  '"a".repeat(2000)',
  '"a".repeat(99) + "\\udc80\\udc81"',
];

const sweepUnder = (settings) => `import { MessageType } from "@protobuf-ts/runtime";
  import { installCodecs, mixedTextFallback, recommendedCodec, windows1252Codec } from "protobuf-ts-codecs";
  import { referenceEncode } from "./support/reference.ts";
  import { field, nestedIn } from "./support/wire.ts";
  const typeOf = (typeName) => {
    const next = { no: 2, name: "next", kind: "message", T: () => type };
    const type = new MessageType(typeName, [{ no: 1, name: "name", kind: "scalar", T: 9 }, next]);
    return type;
  };
  const [Earlier, Node] = ["Earlier", "Node"].map(typeOf);
  installCodecs(${settings});
  const leaf = field(1, referenceEncode(text, "preserve"));
  function outcomeAt(type, depth) {
    const wire = isWriting || nestedIn(2, depth, leaf);
    let message = { name: text };
    for (let level = 0; level < depth; level++) message = { name: "", next: message };
    try {
      isWriting ? type.toBinary(message) : type.fromBinary(wire);
      return "done";
    } catch ({ name, message }) {
      return message.includes("call stack") ? "too deep" : name;
    }
  }
  for (let count = 0; count < earlier; count++) outcomeAt(Earlier, 0);
  const outcomes = new Set();
  for (let depth = 500; depth >= 0; depth--) outcomes.add(outcomeAt(Node, depth));
  report([...outcomes]);`;

const CASES = [false, true].flatMap((isWriting) =>
  TEXTS.flatMap((text) =>
    (isFullRun ? [0, 1, 2] : [1]).map(
      (earlier) => `var isWriting = ${isWriting}, text = ${text}, earlier = ${earlier};`,
    ),
  ),
);

describe.for(ABORTING_NODES)("on $title", (node) => {
  test.for(SETTINGS)(
    "under %s, a string at any depth gives a result or an ordinary error",
    async (settings, context) => {
      const engine = withSmallStack(needEngine(node, context));
      const sweep = await bundleSource(sweepUnder(settings), `${root}test`);
      for (const variables of CASES) {
        const [[first, ...rest]] = await runScript(engine, variables + sweep);
        // The sweep must start past the stack's limit, and get below it.
        expect([first, rest], variables).toEqual(["too deep", [expect.toBeOneOf(["done", "Utf8Error", "RangeError"])]]);
      }
    },
  );

  test("no error's stack is read at a string's depth, since source maps would run patterns there", async (context) => {
    const source = `import { createBinaryOptions, recommendedCodec, withBinaryOptions } from "protobuf-ts-codecs";
      import { Simple } from "./support/fixtures.ts";
      import { stock } from "./support/stock.ts";
      const codec = recommendedCodec();
      const custom = { decode: (bytes) => codec.decode(bytes) };
      const underStock = (each) => withBinaryOptions(Simple, stock, { fields: { "fixtures.Simple.s": each } });
      for (const type of [withBinaryOptions(Simple, createBinaryOptions(custom)), underStock(codec), underStock(custom)]) {
        let reads = 0;
        Error.prepareStackTrace = () => String(++reads);
        try { type.fromBinary(Uint8Array.of(0x0a, 1, 0xfc)); } catch (error) { report([reads, error.stack, error.offset]); }
      }`;
    expect(await reportsOf(needEngine(node, context), source)).toEqual(Array(3).fill([0, "1", 2]));
  });

  test.for([0, 1, 2])(
    "after %i refused writes, an app may write at each level of a stack overflow",
    async (earlier, context) => {
      const source = `import { installCodecs } from "protobuf-ts-codecs";
      import { Tree } from "./support/fixtures.ts";
      installCodecs();
      const outcomes = { Error: 0, RangeError: 0 };
      const message = Tree.create({ n: -1 });
      function write() { try { Tree.toBinary(message); } catch ({ name }) { outcomes[name]++; } }
      function overflow() { try { overflow(); } catch {} write(); }
      for (let count = 0; count < ${earlier}; count++) write();
      overflow();
      report(Object.keys(outcomes).filter((name) => outcomes[name] !== 0));`;
      expect(await reportsOf(withSmallStack(needEngine(node, context)), source)).toEqual([["Error", "RangeError"]]);
    },
  );
});
