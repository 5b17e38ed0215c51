// Which readers and writers are a call's, and cases of an app's own code that `test/apps` can't draw.
import { binaryReadOptions, binaryWriteOptions, MessageType } from "@protobuf-ts/runtime";
import {
  binaryOptions,
  createBinaryOptions,
  recommendedCodec,
  setDefaultBinaryOptions,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { wrap } from "../apps/shapes.ts";
import { Strings, Tree } from "../support/fixtures.ts";
import { EVERY_WAY, whileInstalled } from "../support/installed.ts";
import { stock } from "../support/stock.ts";
import { concat, field, hex, utf8 } from "../support/wire.ts";
import { check, same, thrownBy } from "./harness.ts";

const under = (invalid) => recommendedCodec({ invalid });
const typeNamed = (name, ...more) => new MessageType(name, [{ no: 1, name: "s", kind: "scalar", T: 9 }, ...more]);
const bad = hex("0a 01 fc");

function whileWrapped(deed, see, run) {
  const world = { runtime: { binaryReadOptions, binaryWriteOptions }, countsArguments: true };
  const restores = ["fromBinary", "toBinary"].map((key) => wrap(MessageType.prototype, key, "a spy", deed, see, world));
  try {
    run();
  } finally {
    for (const restore of restores) restore();
  }
}

check("a reader or a writer that a method makes for a payload gets none of the outer type's fields", () => {
  const M = typeNamed("M");
  const fields = { "M.s": under("preserve") };
  const lenient = createBinaryOptions(under("replace"));
  const makers = [(options) => options, () => ({ ...binaryReadOptions(), ...binaryWriteOptions() })];
  for (const factoriesOf of makers) {
    M.internalBinaryRead = (reader, _, options) => {
      const payload = factoriesOf(options).readerFactory(reader.tag() && reader.bytes());
      return [payload.tag() && payload.string(), reader.tag() && reader.string()];
    };
    M.internalBinaryWrite = (text, writer, options) =>
      writer
        .tag(2, 2)
        .bytes(factoriesOf(options).writerFactory().tag(1, 2).string(text).finish())
        .tag(1, 2)
        .string(text);
    const expectApart = (type, options) => {
      same(type.fromBinary(concat(field(2, bad), bad), options), ["\ufffd", "\udcfc"]);
      same(type.toBinary("\udcfc", options), concat(field(2, field(1, utf8("\ufffd"))), bad));
    };
    const bound = withBinaryOptions(M, lenient, { fields });
    whileInstalled({ codec: under("replace"), types: [M], fields }, () =>
      [undefined, lenient].map((each) => expectApart(M, each)),
    );
    whileInstalled({ codec: under("replace") }, () => expectApart(bound));
    if (factoriesOf === makers[0]) expectApart(bound);
  }
});

check("after a throw or a stack overflow, the next call is right, and a reader made between calls is nobody's", () => {
  const cyclic = Tree.create();
  cyclic.items.push(cyclic);
  const failures = [
    () => Tree.fromBinary(hex("0a 05")),
    () => Tree.toBinary(Tree.create({ items: [{ n: -1 }] })),
    () => Tree.toBinary(cyclic),
  ];
  for (const way of EVERY_WAY) {
    whileInstalled({ ...way, types: [Tree], fields: { "fixtures.Tree.s": under("preserve") } }, () => {
      for (const fail of failures) {
        thrownBy(fail, ["RangeError", "Error", "InternalError"]);
        const reader = binaryReadOptions().readerFactory(bad);
        same(thrownBy(() => reader.tag() && reader.string()).path, "1");
        same(binaryWriteOptions().writerFactory().tag(1, 2).string("\udcfc").finish(), field(1, utf8("\ufffd")));
        same(Tree.toBinary(Tree.fromBinary(bad)), bad);
      }
    });
  }
});

check("an earlier wrapper gets no options where the app gave none, whoever set the codec", () => {
  const [M, counts] = [typeNamed("M"), []];
  const preserving = createBinaryOptions(under("preserve"));
  const roundTrip = () => same(M.toBinary(M.fromBinary(bad)), bad);
  whileWrapped(
    "passes it on",
    (_key, _name, count) => counts.push(count),
    () =>
      whileInstalled({ onBadText: ({ field }) => counts.push(field) }, () => {
        const undo = setDefaultBinaryOptions(preserving);
        roundTrip();
        undo();
        M.fromBinary(bad, preserving, "a third");
      }),
  );
  same(counts, [1, "M.s", 1, "M.s", 3, "M.s"]);
});

check("methods that put a length in front keep a bound type's fields, and with no fields get their own reader", () => {
  const M = typeNamed("M");
  const framed = concat([3], bad);
  whileWrapped("puts a length in front", String, () => {
    for (const options of [binaryOptions, stock]) {
      const bound = withBinaryOptions(M, options, { fields: { "M.s": under("preserve") } });
      same([bound.fromBinary(framed).s, bound.toBinary({ s: "\udcfc" })], ["\udcfc", framed]);
    }
    const reader = stock.readerFactory(framed);
    M.internalBinaryRead = (given) => given === reader;
    same(
      whileInstalled({}, () => M.fromBinary(framed, { readerFactory: () => reader })),
      true,
    );
  });
});

check("a bound subclass that calls the original twice keeps its fields, and is heard", () => {
  class Twice extends MessageType {
    fromBinary(bytes, options) {
      return super.fromBinary(bytes, options) && super.fromBinary(bytes, options);
    }
  }
  const type = new Twice("M", typeNamed("M").fields);
  const bound = withBinaryOptions(type, {}, { fields: { "M.s": under("preserve") } });
  for (const fields of [{}, { "M.s": { decode: String } }, { M: under("throw") }]) {
    let heard = 0;
    const { s } = whileInstalled({ types: [type], fields, onBadText: () => heard++ }, () => bound.fromBinary(bad));
    same([s, heard], ["\udcfc", 2]);
  }
});

check("on damaged data, a fault's field is the one whose codec was asked", () => {
  // `items` comes as a varint, which generated code takes for its length.
  const read = () => Strings.fromBinary(hex("48 03 0a 01 fc"));
  for (const other of [under("preserve"), { decode: String }]) {
    const heard = [];
    const fields = { "fixtures.Strings.singular": other };
    const settings = { types: [Strings], fields, onBadText: ({ field }) => heard.push(field) };
    same([whileInstalled(settings, () => thrownBy(read)).field, ...heard], ["fixtures.Simple.s", "fixtures.Simple.s"]);
  }
});

check('a "__proto__" key is kept inside a message that a wrapper has put in a Map', () => {
  const M = typeNamed("M");
  M.internalBinaryRead = (...args) => {
    const byNumber = new Map([[1, Strings.internalBinaryRead(...args)]]);
    return byNumber.set(2, byNumber);
  };
  const read = whileInstalled({}, () => M.fromBinary(field(6, field(1, utf8("__proto__")))));
  same(Object.keys(read.get(1).dictionary), ["__proto__"]);
});

check('a wrapper that freezes or copies the keys of a map with "__proto__" gets what stock gives it', () => {
  const changes = [
    ({ m }) => Object.freeze(m),
    ({ m }) => Object.preventExtensions(m),
    (message) => Object.assign(message, { s: `keys: ${Object.keys(message.m)}` }),
    (message) => Object.assign(message, { s: JSON.stringify(message.m).toUpperCase() }),
    (message) => Object.assign(message, { m: new Map(Object.entries(message.m)) }),
    (message) => Object.assign(message, { m: { [`x-${Object.keys(message.m)}`]: true } }),
  ];
  const wire = concat(field(1, utf8("a")), ...["k", "__proto__", "z"].map((key) => field(6, field(1, utf8(key)))));
  const show = ({ s, m }) => [s, m instanceof Map ? m.size : Object.getOwnPropertyNames(m)];
  for (const change of changes) {
    const M = typeNamed("M", { no: 6, name: "m", kind: "map", K: 9, V: { kind: "scalar", T: 8 } });
    M.internalBinaryRead = function (...args) {
      const message = MessageType.prototype.internalBinaryRead.apply(this, args);
      change(message);
      return message;
    };
    const expected = show(M.fromBinary(wire, stock));
    same(show(withBinaryOptions(M, binaryOptions).fromBinary(wire)), expected);
    whileInstalled({}, () => {
      for (const type of [M, withBinaryOptions(M, {})]) same(show(type.fromBinary(wire)), expected);
      // The next message keeps its key again.
      same(Object.keys(Strings.fromBinary(wire).dictionary), ["k", "__proto__", "z"]);
    });
  }
});
