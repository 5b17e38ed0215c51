// Each codec and listener that the manual prints, at every depth near the stack's limit. See `full-stack.test.ts`.
import { bundleSource, runScript } from "@protobuf-ts-codecs/engines";
import { describe, expect, test } from "vitest";
import { ABORTING_NODES, withSmallStack } from "../support/full-stack.ts";
import { needEngine } from "../support/hosts.ts";
import { blocks, blockWith } from "../support/manual.ts";
import { root } from "../support/project.ts";

/** The code that nests a text, in a message or on the wire, for `type`. */
const IN_STRUCT = `const type = Struct;
  const wireOf = (bytes) => wire.field(1, wire.field(1, bytes));
  const outerWire = (inner) => wire.field(1, wire.field(1, [0x61]), wire.field(2, wire.field(5, inner)));
  const messageOf = (text) => ({ fields: { [text]: { kind: { oneofKind: undefined } } } });
  const outerMessage = (structValue) => ({ fields: { a: { kind: { oneofKind: "structValue", structValue } } } });`;

const inChain = (settings) => `const type = new runtime.MessageType("Chain", [
    { no: 1, name: "name", kind: "scalar", T: 9 },
    { no: 2, name: "next", kind: "message", T: () => type },
  ]);
  library.installCodecs({ types: [type], ...${settings} });
  const wireOf = (bytes) => wire.field(1, bytes), outerWire = (inner) => wire.field(2, inner);
  const messageOf = (name) => ({ name }), outerMessage = (next) => ({ name: "", next });`;

const byField = (codec) => inChain(`{ fields: { "Chain.name": ${codec} } }`);

/** By words of its block. Where the block's own `installCodecs` covers the type, it gets no other settings. */
const PRINTED = [
  ["const renaming", IN_STRUCT],
  ["const refusing", IN_STRUCT],
  ["const tolerant", byField("tolerant")],
  ["createMultibyteDecoder", byField("name")],
  ["createMultibyteDecoder", byField("owner")],
  ["const normalizing", `library.setDefaultBinaryOptions(normalizing); ${inChain("{}")}`],
  ["encode: lenient.encode", inChain("{}")],
  ["const placeOf", inChain("{ onBadText: placeOf }")],
];

/** `docs.test.ts` holds service.md to this file. */
const SERVICE = ["service.md", inChain("{}"), 'import "../examples/service/bad-text.ts";'];

const TEXTS = ['"€"', '"a".repeat(1000) + "€"', '"€\\udcfc"', '"__proto__"'];

const sweepOf = (printed, nesting) => `import * as runtime from "@protobuf-ts/runtime";
  import * as library from "protobuf-ts-codecs";
  import * as reference from "./support/reference.ts";
  import * as wire from "./support/wire.ts";
  ${printed}
  {
    ${nesting}
    const innermost = (text) => (isWriting ? messageOf(text) : wireOf(reference.referenceEncode(text, "preserve")));
    function outcomeOf(subject) {
      try {
        isWriting ? type.toBinary(subject) : type.fromBinary(subject);
        return "done";
      } catch ({ name, message }) {
        return name === "RangeError" && message.includes("call stack") ? "too deep" : name;
      }
    }
    for (let count = 0; count < 1000; count++) outcomeOf(innermost("key" + count));
    const byDepth = [innermost(swept)];
    while (byDepth.length < 500) byDepth.push((isWriting ? outerMessage : outerWire)(byDepth[byDepth.length - 1]));
    report([...new Set(byDepth.reverse().map(outcomeOf))]);
  }`;

async function expectOrdinaryOutcomes(engine, sweep) {
  for (const isWriting of [false, true]) {
    for (const text of TEXTS) {
      const variables = `var isWriting = ${isWriting}, swept = ${text};`;
      const [[first, ...rest]] = await runScript(engine, variables + sweep);
      // The sweep must start past the stack's limit, and get below it.
      expect([first, rest], variables).toEqual(["too deep", [expect.toBeOneOf(["done", "Utf8Error", "TypeError"])]]);
    }
  }
}

test("no block with a codec or a listener of its own is left out", () => {
  const withOwnCode = blocks.filter(([, code]) => /\b(de|en)code(:|\(\w+:)|fallback:|onInvalid|BadText/.test(code));
  const leftOut = withOwnCode.filter(([, code]) => !PRINTED.some(([words]) => code.includes(words)));
  expect([withOwnCode.length > 0, leftOut]).toEqual([true, []]);
});

describe.for(ABORTING_NODES)("on $title, after a thousand ASCII keys", (node) => {
  test.for([...PRINTED, SERVICE])(
    "%s gives a result or an ordinary error at any depth (%#)",
    async ([words, nesting, printed = blockWith(words)], context) => {
      const sweep = await bundleSource(sweepOf(printed, nesting), `${root}test`, { platform: "node" });
      await expectOrdinaryOutcomes(withSmallStack(needEngine(node, context)), sweep);
    },
  );
});
