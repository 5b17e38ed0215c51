// Apps that do something to their types or to the runtime. `test/apps` draws these together.
import { binaryReadOptions, binaryWriteOptions, MessageType } from "@protobuf-ts/runtime";
import { binaryOptions, installCodecs, recommendedCodec, withBinaryOptions } from "protobuf-ts-codecs";
import { LEAVES, ROOTS, WRAPPERS } from "../apps/shapes.ts";
import { Simple, Strings } from "../support/fixtures.ts";
import { whileInstalled } from "../support/installed.ts";
import { stock } from "../support/stock.ts";
import { concat, field, hex, utf8 } from "../support/wire.ts";
import { check, fails, same, thrownBy } from "./harness.ts";

const ignore = () => true;
const under = (invalid) => recommendedCodec({ invalid });
const text = (no, name) => ({ no, name, kind: "scalar", T: 9 });
const typeNamed = (name, ...more) => new MessageType(name, [text(1, "s"), ...more]);
const isGated = (type) => "get" in (Object.getOwnPropertyDescriptor(type, "internalBinaryRead") ?? {});

function whileWrapped(wrap, run) {
  const { prototype } = MessageType;
  const { fromBinary, toBinary } = prototype;
  wrap({ MessageType, binaryReadOptions, binaryWriteOptions }, ignore);
  try {
    run();
  } finally {
    Object.assign(prototype, { fromBinary, toBinary });
  }
}

function withLeaf(shape, run) {
  LEAVES[shape](Simple, ignore);
  try {
    run();
  } finally {
    delete Simple.internalBinaryRead;
    delete Simple.internalBinaryWrite;
  }
}

const singularUnder = (call, own) => ({
  codec: under(call),
  types: [Strings],
  fields: { "fixtures.Strings.singular": under(own) },
});

check("a string has its field's codec after a nested type with a reader of its own", () => {
  const read = () => Strings.fromBinary(hex("4a 04 12 02 31 32 0a 01 fc")).singular;
  withLeaf("with a reader of its own", () => {
    same(whileInstalled(singularUnder("throw", "replace"), read), "\ufffd");
    same(whileInstalled(singularUnder("replace", "throw"), () => thrownBy(read)).field, "fixtures.Strings.singular");
  });
});

check("a string has its field's codec after a nested writer that writes no protobuf", () => {
  const settings = { types: [Simple], fields: { "fixtures.Simple.s": under("preserve") } };
  const write = () => Strings.toBinary(Strings.create({ items: [{ s: "\udcfc" }] }));
  withLeaf("with a writer of its own", () => same(whileInstalled(settings, write), hex("4a 08 10 07000000 0a 01 fc")));
});

check("methods that frame the message keep its fields, and its listeners", () => {
  const M = typeNamed("M");
  const fields = { "M.s": under("preserve") };
  const framed = hex("03 0a 01 fc");
  const roundTrip = (type) => same([type.fromBinary(framed).s, type.toBinary({ s: "\udcfc" })], ["\udcfc", framed]);
  whileWrapped(WRAPPERS["methods that frame the message"], () => {
    const heard = [];
    const onBadText = ({ field }) => heard.push(field);
    whileInstalled({ types: [M], fields, onBadText }, () => roundTrip(M));
    whileInstalled({ codec: fields["M.s"], onBadText }, () => roundTrip(M));
    same(heard, ["M.s", "M.s", "M.s", "M.s"]);
    roundTrip(withBinaryOptions(M, binaryOptions, { fields }));
    const reader = stock.readerFactory(framed);
    M.internalBinaryRead = (given) => given === reader;
    const read = () => M.fromBinary(framed, { readerFactory: () => reader });
    same(whileInstalled({}, read), true, "with no fields, an app gets its own reader");
  });
});

check("a part of a type with no gate has its own fields, and the rest doesn't get them", () => {
  const Part = typeNamed("Part");
  const Whole = new MessageType("Whole", [{ no: 1, name: "part", kind: "message", T: () => Part }, text(2, "s")]);
  const Last = new MessageType("Last", [{ no: 1, name: "whole", kind: "message", T: () => Whole }]);
  const turning = ({ MessageType: { prototype } }) => {
    for (const key of ["fromBinary", "toBinary"]) {
      const original = prototype[key];
      prototype[key] = (...args) => original.apply(Whole, args);
    }
  };
  const settings = { codec: under("replace"), types: [Part], fields: { Part: under("preserve") } };
  whileWrapped(turning, () =>
    whileInstalled(settings, () => {
      const { part, s } = Last.fromBinary(hex("0a 03 0a 01 fc 12 01 fc"));
      same([part.s, s], ["\udcfc", "\ufffd"]);
      same(Last.toBinary({ part, s: "\udcfc" }), hex("0a 03 0a 01 fc 12 03 ef bf bd"));
    }),
  );
});

check("with no tables, any number of calls go through a Proxy that wraps each method", () => {
  const M = typeNamed("M");
  const proxy = ROOTS["behind a Proxy"](M, ignore);
  const wire = field(1, utf8("a"));
  whileInstalled({ tables: false }, () => {
    proxy.fromBinary(wire);
    const { get } = Object.getOwnPropertyDescriptor(M, "internalBinaryRead");
    for (let call = 0; call < 200; call++) same(proxy.toBinary(proxy.fromBinary(wire)), wire);
    same(Object.getOwnPropertyDescriptor(M, "internalBinaryRead").get === get, true, "the first gate is the only one");
  });
  same(isGated(M), false);
});

check("with no tables, nothing is kept for a call on a type that is frozen together with its class", () => {
  class Frozen extends MessageType {
    internalBinaryRead(...args) {
      return super.internalBinaryRead(...args);
    }
  }
  const type = ROOTS["frozen with its class"](new Frozen("M", [text(1, "s")]));
  whileInstalled({ tables: false }, () => {
    for (let call = 0; call < 9; call++) same(thrownBy(() => type.fromBinary(hex("0a 01 fc"))).field, "M.s");
    same(MessageType[Symbol.for("protobuf-ts-codecs/installation/3")].gates.fromBinary.removers.length, 0);
  });
});

check("gates need no WeakRef, and go with the last call that needs them", () => {
  const M = typeNamed("M");
  const real = globalThis.WeakRef;
  const undoFirst = installCodecs();
  try {
    for (const standIn of [real, undefined, () => {}]) {
      globalThis.WeakRef = standIn;
      whileInstalled({ tables: false }, () => same([M.toBinary(M.fromBinary(hex(""))), isGated(M)], [hex(""), true]));
      same(isGated(M), false);
    }
  } finally {
    globalThis.WeakRef = real;
    undoFirst();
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

check('a wrapper that freezes or copies the keys of a map with "__proto__" gets an error that says so', () => {
  const changes = [
    ({ m }) => Object.freeze(m),
    (message) => Object.assign(message, { s: `keys: ${Object.keys(message.m)}` }),
    (message) => Object.assign(message, { s: JSON.stringify(message.m).toUpperCase() }),
    (message) => Object.assign(message, { m: new Map(Object.entries(message.m)) }),
    (message) => Object.assign(message, { m: { [`x-${Object.keys(message.m)}`]: true } }),
  ];
  const wire = concat(field(1, utf8("a")), field(6, field(1, utf8("__proto__"))));
  for (const change of changes) {
    const M = typeNamed("M", { no: 6, name: "m", kind: "map", K: 9, V: { kind: "scalar", T: 8 } });
    M.internalBinaryRead = function (...args) {
      const message = MessageType.prototype.internalBinaryRead.apply(this, args);
      change(message);
      return message;
    };
    fails(
      () => whileInstalled({}, () => M.fromBinary(wire)),
      "TypeError",
      'The map key "__proto__" is read under another name, and a wrapper on internalBinaryRead has frozen or copied that. Wrap fromBinary instead.',
    );
  }
});
