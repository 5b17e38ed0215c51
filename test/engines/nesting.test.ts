// What it costs to explain an error, where a sender or a getter has chosen the depth.
import { expect, test } from "vitest";
import { needEngine } from "../support/hosts.ts";
import { NODE_AND_HERMES, reportsOf, withHeapOf } from "../support/on-engines.ts";

const HEAD = `import { MessageType } from "@protobuf-ts/runtime";
  import { binaryOptions, findInvalidText, findInvalidUtf8, installCodecs } from "protobuf-ts-codecs";
  import { Tree } from "./support/fixtures.ts";
  import { concat, field, hex, nestedIn, utf8 } from "./support/wire.ts";
  const errorOf = (run) => { try { run(); } catch (error) { return error; } };`;

test.for(NODE_AND_HERMES)("on $title, false nesting gives an error of ordinary size", async (engine, context) => {
  needEngine(engine, context);
  const [depth, heap, size] = engine.reactNative ? [35_000, 64, 134e3] : [900_000, 96, 3.9e6];
  // Generated code takes each length for the number, so nothing recurses. The bytes are made with no array for each level.
  const source = `${HEAD}
    import { varint } from "./support/wire.ts";
    const Item = new MessageType("Item", [{ no: 1, name: "id", kind: "scalar", T: 5 }, { no: 2, name: "name", kind: "scalar", T: 9 }]);
    const room = new Uint8Array(5 * ${depth});
    let at = room.length - 3;
    room.set(hex("12 01 fc"), at);
    for (let level = 0; level < ${depth}; level++) {
      const head = [0x0a, ...varint(room.length - at)];
      room.set(head, (at -= head.length));
    }
    const wire = room.subarray(at);
    const byOptions = errorOf(() => Item.fromBinary(wire, binaryOptions));
    installCodecs();
    for (const { name, path, offset, message } of [byOptions, errorOf(() => Item.fromBinary(wire))])
      report([wire.length > ${size}, name, path, wire.length - offset, message.length < 200]);`;
  expect(await reportsOf(withHeapOf(engine, heap), source)).toEqual(Array(2).fill([true, "Utf8Error", null, 1, true]));
});

test.for(NODE_AND_HERMES)(
  "on $title, neither depth nor a long key lengthens a search's paths",
  async (engine, context) => {
    needEngine(engine, context);
    const source = `${HEAD}
    const bad = hex("0a 01 fc");
    const describe = (found) => report([found.length, found.reduce((most, { path }) => Math.max(most, path.length), 0), found.pop().path.slice(-12)]);
    describe(findInvalidUtf8(Tree, nestedIn(5, 20000, bad, bad)));
    const items = concat(...Array(5000).fill(field(5, bad)));
    describe(findInvalidUtf8(Tree, field(4, field(1, utf8("k".repeat(60000))), field(2, items))));
    report(errorOf(() => findInvalidUtf8(Tree, nestedIn(5, 20000, hex("08 01")))).message.length < 2100);
    let tree = Tree.create({ s: "\\ud800" });
    for (let level = 0; level < 20000; level++) tree = { ...tree, items: [tree] };
    describe(findInvalidText(Tree, tree));`;
    const deep = [20_001, expect.toSatisfy((length) => length <= 2003), ".items[0]..."];
    expect(await reportsOf(withHeapOf(engine, 64), source)).toEqual([deep, [5000, 7, "kids..."], true, deep]);
  },
);

test.for(NODE_AND_HERMES)(
  "on $title, a getter that writes during a search starts no other",
  async (engine, context) => {
    needEngine(engine, context);
    const source = `${HEAD}
    const Box = new MessageType("Box", [{ no: 1, name: "payload", kind: "scalar", T: 12 }]);
    let calls = 0;
    const boxOf = (depth) => ({
      get payload() {
        // Without the bound this test would run for minutes.
        if (++calls > 10000 || depth < 1) throw new Error("The innermost");
        return Box.toBinary(boxOf(depth - 1));
      },
    });
    installCodecs();
    report([errorOf(() => Box.toBinary(boxOf(20))).message, calls < 500]);
    report(errorOf(() => Tree.toBinary({ ...Tree.create(), n: -1 })).message);`;
    expect(await reportsOf(engine, source)).toEqual([
      ["The innermost", true],
      "invalid uint 32: -1. The value is at n in fixtures.Tree.",
    ]);
  },
);

test.for(NODE_AND_HERMES)(
  'on $title, calls inside each other search once for a "__proto__" key',
  async (engine, context) => {
    needEngine(engine, context);
    const source = `${HEAD}
    const Envelope = new MessageType("Envelope", []);
    Envelope.internalBinaryRead = (reader) => ({ inner: (reader.tag()[0] === 1 ? Envelope : Tree).fromBinary(reader.bytes()) });
    installCodecs();
    const wire = nestedIn(1, 50, field(2, field(3, field(1, utf8("__proto__")))));
    const { keys } = Object;
    let looks = 0;
    Object.keys = (object) => ++looks && keys(object);
    let message = Envelope.fromBinary(wire);
    while (message.inner) message = message.inner;
    report([keys(message.tags), looks < 20]);`;
    expect(await reportsOf(engine, source)).toEqual([[["__proto__"], true]]);
  },
);
