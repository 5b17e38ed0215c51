// A sender chooses how deep a string lies. Its path stops at 100 messages, and all else holds.
import {
  binaryOptions,
  createBinaryOptions,
  recommendedCodec,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { VARIANTS } from "../support/fixtures.ts";
import { EVERY_WAY, whileInstalled } from "../support/installed.ts";
import { overgrowthAt } from "../support/nested.ts";
import { stock } from "../support/stock.ts";
import { concat, field, hex, nestedIn, range, utf8 } from "../support/wire.ts";
import { check, same, sampled, thrownBy } from "./harness.ts";

const TREES = ["speed-string", "size-string"].map((variant) => VARIANTS[variant].Tree);
const KEY = "fixtures.Tree.s";
const bad = hex("0a 01 fc");

function treeOf(Tree, depth, leaf) {
  let tree = { ...Tree.create(), ...leaf };
  for (let level = 0; level < depth; level++) tree = { ...Tree.create(), items: [tree] };
  return tree;
}

function leafOf(tree) {
  while (tree.items.length > 0) tree = tree.items[0];
  return tree;
}

check("a path goes 100 messages deep and no deeper, by every reader and writer", () => {
  const codec = recommendedCodec();
  const strict = createBinaryOptions(codec);
  for (const Tree of TREES) {
    const bound = withBinaryOptions(Tree, strict);
    const tracked = withBinaryOptions(Tree, stock, { fields: { [KEY]: codec } });
    for (const depth of [100, 101]) {
      const [wire, message] = [nestedIn(5, depth, bad), treeOf(Tree, depth, { s: "\udcfc" })];
      const pathsBy = (type, options) =>
        [() => type.fromBinary(wire, options), () => type.toBinary(message, options)].map((run) => thrownBy(run).path);
      const twice = (step, last) => Array(2).fill(depth > 100 ? undefined : step.repeat(depth) + last);
      same(pathsBy(Tree, strict), twice("5.", "1"));
      for (const type of [bound, tracked]) same(pathsBy(type), twice("items[0].", "s"));
      const { message: refusal } = thrownBy(() => bound.toBinary(treeOf(Tree, depth, { n: -1 })), ["Error"]);
      const place = depth > 100 ? "" : `. The value is at ${"items[0].".repeat(depth)}n in fixtures.Tree.`;
      same(refusal, `invalid uint 32: -1${place}`);
    }
  }
});

check("what comes after a message that is too deep has its path", () => {
  for (const Tree of TREES) {
    const paths = [];
    const codec = recommendedCodec({ invalid: "preserve", onInvalid: ({ path }) => paths.push(path) });
    const bound = withBinaryOptions(Tree, createBinaryOptions(codec));
    const message = bound.fromBinary(concat(nestedIn(5, 150, bad), field(5, bad)));
    bound.toBinary(message);
    same(paths, [undefined, "items[1].s", undefined, "items[1].s"]);
    message.items[1].n = -1;
    same(thrownBy(() => bound.toBinary(message), ["Error"]).message.includes("at items[1].n in"), true);
  }
});

check('at a depth of 1,000, fields hold both ways, a listener hears, and "__proto__" is kept', () => {
  const wire = nestedIn(5, 1000, bad);
  const proto = nestedIn(5, 1000, concat(field(1, utf8("__proto__")), field(3, field(1, utf8("__proto__")))));
  for (const Tree of TREES) {
    for (const [codec, text, times] of [
      [recommendedCodec({ invalid: "preserve" }), "\udcfc", 2],
      [windows1252Codec(), "ü", 0],
    ]) {
      const fields = { [KEY]: codec };
      const roundTrip = (type) => {
        const message = type.fromBinary(wire);
        same([leafOf(message).s, type.toBinary(message)], [text, wire]);
      };
      for (const options of [binaryOptions, stock]) roundTrip(withBinaryOptions(Tree, options, { fields }));
      for (const way of EVERY_WAY.slice(0, 2)) {
        const heard = [];
        const onBadText = (badText) => heard.push([badText.field, badText.path]);
        whileInstalled({ ...way, types: [Tree], fields, onBadText }, () => roundTrip(Tree));
        same(heard, Array(times).fill([KEY, undefined]));
      }
    }
    const { s, tags } = leafOf(whileInstalled({}, () => Tree.fromBinary(proto)));
    same([s, Object.keys(tags)], ["__proto__", ["__proto__"]]);
  }
});

check("under seeded nesting, true and false, each bad string is heard, and errors and paths stay small", () => {
  for (const seed of sampled(range(1, 100))) same(overgrowthAt(seed), undefined);
});

check("the search for a refused value ends, where each message that is too deep holds its child twice", () => {
  for (const Tree of TREES) {
    let message = { ...Tree.create(), n: -1 };
    let reads = 0;
    for (let level = 0; level < 101; level++) {
      const child = message;
      message = {
        ...Tree.create(),
        kids: { child },
        // A search with no end is stopped here, and then fails the count.
        get items() {
          if (++reads > 10_000) throw new Error("Stopped");
          return [child];
        },
      };
    }
    const refusal = whileInstalled({}, () => thrownBy(() => Tree.toBinary(message), ["Error"]));
    same([refusal.message, reads < 1000], ["invalid uint 32: -1", true]);
  }
});

check("an error whose offset was moved has the new one in its message, and not the old one in its stack", () => {
  const codec = recommendedCodec();
  const custom = { decode: (bytes) => codec.decode(bytes) };
  const types = [
    withBinaryOptions(TREES[0], createBinaryOptions(custom)),
    ...[codec, custom].map((each) => withBinaryOptions(TREES[0], stock, { fields: { [KEY]: each } })),
  ];
  for (const type of types) {
    const { offset, message, stack } = thrownBy(() => type.fromBinary(bad));
    same([offset, message.includes("at offset 2"), stack.includes("at offset 0")], [2, true, false]);
  }
});
