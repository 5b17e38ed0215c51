import {
  binaryOptions,
  createBinaryOptions,
  recommendedCodec,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { Simple, Strings, VARIANTS } from "../support/fixtures.ts";
import { eachPlace } from "../support/places.ts";
import { stock } from "../support/stock.ts";
import { concat, field, hex, utf8 } from "../support/wire.ts";
import { check, fails, same, thrownBy } from "./harness.ts";

const preserving = recommendedCodec({ invalid: "preserve" });
const strict = createBinaryOptions(recommendedCodec());
const bind = (fields, type = Strings, options = strict) => withBinaryOptions(type, options, { fields });

check("a field's codec, or its message's, holds both ways in every position, over our classes and stock's", () => {
  eachPlace(({ type, key, message, wire, context }) => {
    for (const name of [key, key.slice(0, key.lastIndexOf("."))]) {
      for (const options of [strict, stock]) {
        const bound = bind({ [name]: windows1252Codec() }, type, options);
        same(bound.fromBinary(wire(hex("80 fc"))), message("€ü"), context);
        same(bound.toBinary(message("€ü")), wire(hex("80 fc")), context);
      }
    }
  });
});

check("a fault in a field's codec has the whole message's offset and the named path", () => {
  eachPlace(({ type, key, byName, message, wire, context }) => {
    for (const options of [binaryOptions, stock]) {
      const bound = bind({ [key]: recommendedCodec() }, type, options);
      const input = wire(hex("61 fe"));
      const read = thrownBy(() => bound.fromBinary(input));
      const written = thrownBy(() => bound.toBinary(message("a\ud800")));
      same([read.path, read.offset, written.path, written.offset], [byName, input.indexOf(0xfe), byName, 1], context);
      same(
        [read.fieldNumber, written.message.endsWith(`${byName} in ${type.typeName}.`)],
        [written.fieldNumber, true],
        context,
      );
    }
  });
});

check("every other field goes by the options", () => {
  eachPlace(({ type, key, byName, message, wire, context }) => {
    if (type.typeName !== "fixtures.Strings") return;
    // Each has number 1 in its own message.
    const other = key === "fixtures.Simple.s" ? "fixtures.Strings.singular" : "fixtures.Simple.s";
    const bound = bind({ [other]: preserving }, type);
    same(thrownBy(() => bound.fromBinary(wire(hex("ff")))).path, byName, context);
    same(thrownBy(() => bound.toBinary(message("\udcff"))).path, byName, context);
  });
  const afterNested = concat(field(8, field(9, field(1, hex("ff")))), field(1, hex("ff")));
  same(thrownBy(() => bind({ "fixtures.Simple.s": preserving }).fromBinary(afterNested)).path, "singular");
});

check("a field's codec holds at every length, and over a reader of ours whose `string` was replaced", () => {
  const shouting = {
    ...strict,
    readerFactory(bytes) {
      const reader = strict.readerFactory(bytes);
      const read = reader.string.bind(reader);
      return Object.assign(reader, { string: () => read().toUpperCase() });
    },
  };
  for (const length of [0, 127, 128, 5000]) {
    const padding = "a".repeat(length);
    const wire = concat(field(1, concat(utf8(padding), hex("ff"))), field(2, utf8("b")));
    const fields = { "fixtures.Strings.singular": preserving };
    const message = bind(fields).fromBinary(wire);
    same([message.singular, message.maybe], [`${padding}\udcff`, "b"]);
    same(bind(fields).toBinary(message), wire);
    same(bind(fields, Strings, shouting).fromBinary(wire), { ...message, maybe: "B" });
  }
});

check("every kind of value passes through a type with fields", () => {
  const { Scalars } = VARIANTS["speed-string"];
  const message = Scalars.create({ oneString: "é", oneBytes: hex("01"), oneBool: true, child: { manyString: ["a"] } });
  "Double Float Int32 Uint32 Sint32 Fixed32 Sfixed32 Int64 Uint64 Sint64 Fixed64 Sfixed64"
    .split(" ")
    .forEach((name, index) => {
      const number = /^(Uint|Fixed)/.test(name) ? 3e9 + index : -index - 1;
      message[`one${name}`] = name.endsWith("64") ? String(number) : number;
      message[`many${name}`] = [message[`one${name}`]];
    });
  const wire = concat(Scalars.toBinary(message, stock), hex("f3 07 0a 01 ff f4 07"));
  const bound = bind({ "fixtures.Scalars": preserving }, Scalars);
  same(bound.fromBinary(wire), message);
  same(bound.toBinary(bound.fromBinary(wire)), wire);
});

check("a field's entry wins over its message's, and a direction that it lacks goes by the options", () => {
  const bound = bind({ "fixtures.Strings.maybe": { decode: () => "own" }, "fixtures.Strings": windows1252Codec() });
  const read = bound.fromBinary(concat(field(1, hex("e9")), field(2, hex("e9"))));
  same([read.singular, read.maybe], ["é", "own"]);
  same(bound.toBinary(Strings.create({ singular: "é", maybe: "é" })), concat(field(1, hex("e9")), field(2, utf8("é"))));
  const encoding = bind({ "fixtures.Simple.s": { encode: () => hex("01 02") } }, Simple);
  same(
    [encoding.toBinary({ s: "a", n: 0 }), thrownBy(() => encoding.fromBinary(field(1, hex("ff")))).path],
    [hex("0a 02 01 02"), "s"],
  );
});

check("binding a bound type adds to its fields, and a call's options leave them in force", () => {
  const first = bind({ "fixtures.Strings.singular": preserving, "fixtures.Strings.maybe": preserving });
  const second = bind({ "fixtures.Strings.maybe": windows1252Codec() }, first, {});
  const wire = concat(field(1, hex("ff")), field(2, hex("ff")));
  const texts = ({ singular, maybe }) => [singular, maybe];
  same(
    [texts(first.fromBinary(wire)), texts(second.fromBinary(wire))],
    [
      ["\udcff", "\udcff"],
      ["\udcff", "ÿ"],
    ],
  );
  same(second.toBinary(second.fromBinary(wire, stock), stock), wire);
  same(thrownBy(() => second.toBinary(Strings.create({ list: ["\udcff"] }))).path, "list[0]");
});

check("a wrong key is refused when binding, with its cause, and a suggestion only for a near miss", () => {
  const refused = (key, problem, hint) =>
    fails(
      () => bind({ [key]: preserving }),
      "TypeError",
      `The key "${key}" in fields ${problem}. The nearest is "${hint}".`,
    );
  const unreachable = "is no message or field that fixtures.Strings can reach";
  refused("fixtures.Strings.lastField", unreachable, "fixtures.Strings.last_field");
  refused("Simple.s", unreachable, "fixtures.Simple.s");
  refused("fixtures.Simples", unreachable, "fixtures.Simple");
  refused("fixtures.Strings.signular", unreachable, "fixtures.Strings.singular");
  refused(".fixtures.Simple.s", unreachable, "fixtures.Simple.s");
  const elsewhere = `${unreachable}. If its type is elsewhere, as an Any's payload is, bind that type.`;
  const causes = {
    "fixtures.Simple.n": "covers no string.",
    "fixtures.Strings.blob": "covers no string.",
    "fixtures.Strings.items": "covers no string. Name a field inside it, of fixtures.Simple.",
    "fixtures.Strings.by_id": "covers no string. Name a field inside it, of fixtures.Simple.",
    "fixtures.Strings.any": "covers no string. Name a field of the Any's payload, and bind that type.",
    "google.protobuf.Value.struct_value": "covers no string. Name a field inside it, of google.protobuf.Struct.",
    "google.protobuf.ListValue": "covers no string. A message's key covers only the string fields that it declares.",
    "fixtures.Simple.t": `${unreachable}. fixtures.Simple has no such field.`,
    "fixtures.Strings.title": `${unreachable}. fixtures.Strings has no such field.`,
    "fixtures.Legacy.name": elsewhere,
    "fixtures.Tree.s": elsewhere,
  };
  for (const [key, cause] of Object.entries(causes))
    fails(() => bind({ [key]: preserving }), "TypeError", `The key "${key}" in fields ${cause}`);
  same(
    thrownBy(() => bind({ "fixtures.Simple": binaryOptions }), ["TypeError"]).message.includes(
      'encode() for "fixtures.Simple"',
    ),
    true,
  );
  for (const settings of [{ "fixtures.Simple": preserving }, { fields: new Map() }, { fields: null }]) {
    same(
      thrownBy(() => withBinaryOptions(Simple, strict, settings), ["TypeError"]).message.startsWith(
        "Expected { fields:",
      ),
      true,
    );
  }
});
