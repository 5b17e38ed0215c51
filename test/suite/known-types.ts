// What a bound or installed type adds to paths and field codecs.
import { MessageType } from "@protobuf-ts/runtime";
import {
  binaryOptions,
  createBinaryOptions,
  pureJsCodec,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { VARIANTS } from "../support/fixtures.ts";
import { EVERY_WAY, whileInstalled } from "../support/installed.ts";
import { stock } from "../support/stock.ts";
import { concat, field, hex, utf8 } from "../support/wire.ts";
import { check, fails, same } from "./harness.ts";

/** `run` gets the fixtures, and what makes one of them known. */
function eachKnown(run) {
  for (const variant of [VARIANTS["speed-string"], VARIANTS["size-string"]]) {
    run(variant, (type) => withBinaryOptions(type, binaryOptions));
    for (const settings of EVERY_WAY) whileInstalled(settings, () => run(variant, (type) => type));
  }
}

const PROTO = "__proto__";
const entry = (number, key, value) => field(number, field(1, utf8(key)), field(2, value));

function holdsProtoKey(map, keys) {
  same([Object.keys(map), Object.getPrototypeOf(map) === Object.prototype], [keys, true]);
  return Object.getOwnPropertyDescriptor(map, PROTO).value;
}

check('a "__proto__" key round-trips in a map of strings and in a map of messages', () => {
  const tags = concat(...["a", PROTO, "z"].map((key) => entry(3, key, utf8(key === PROTO ? PROTO : "v"))));
  const wire = concat(field(1, utf8(PROTO)), tags, entry(4, PROTO, concat(hex("10 07"), tags)));
  const lenient = pureJsCodec();
  const custom = createBinaryOptions({ decode: (bytes) => lenient.decode(bytes), encode: lenient.encode });
  eachKnown(({ Tree }, known) => {
    const withFields = withBinaryOptions(Tree, binaryOptions, { fields: { "fixtures.Tree": windows1252Codec() } });
    for (const type of [known(Tree), withFields, withBinaryOptions(Tree, custom)]) {
      const message = type.fromBinary(wire);
      const kid = holdsProtoKey(message.kids, [PROTO]);
      same([message.s, kid.n], [PROTO, 7]);
      for (const each of [message, kid]) same(holdsProtoKey(each.tags, ["a", PROTO, "z"]), PROTO);
      same(type.toBinary(message), wire);
    }
  });
  same({}.n, undefined);
});

const ADMIN = entry(1, PROTO, field(5, entry(1, "isAdmin", hex("20 01"))));
/** True on Deno, where stock keeps the entry. */
const ASSIGNING_MAKES_A_KEY = Object.keys(Object.assign({}, JSON.parse('{"__proto__":0}'))).length > 0;
const structOf = ({ fields }) => fields.find(({ name }) => name === "struct").T();

check('where the values are JSON, a "__proto__" key can be read, and the runtime treats it as in stock', () => {
  const flag = (key) => entry(1, key, hex("20 01"));
  const top = concat(flag("a"), ADMIN, flag("z"), ADMIN);
  const inList = entry(1, "list", field(6, field(1, field(5, top))));
  const structs = [flag(PROTO), top, entry(1, "in", field(5, top)), inList, entry(1, PROTO, field(5, top))];
  eachKnown(({ Strings }, known) => {
    const Struct = structOf(Strings);
    const Own = new MessageType("Own", [
      { no: 1, name: "m", kind: "map", K: 9, V: { kind: "message", T: () => Struct } },
    ]);
    const cases = structs.flatMap((struct) => [
      [Struct, struct],
      [Strings, field(11, struct)],
      [Own, concat(entry(1, PROTO, struct), entry(1, "k", struct))],
      // Generated code reads on whatever the wire type, and then no path leads to the key.
      [Strings, concat(hex("58"), field(11, struct).subarray(1))],
    ]);
    for (const [type, wire] of cases) {
      const inStock = type.internalBinaryRead(stock.readerFactory(wire), wire.length, { readUnknownField: true });
      const ours = known(type);
      const message = ours.fromBinary(wire);
      same(
        [ours.toJson(message), ours.toBinary(message), ours.equals(message, ours.clone(message))],
        [type.toJson(inStock), type.toBinary(inStock, stock), true],
      );
    }
    const message = known(Struct).fromBinary(top);
    const keys = ASSIGNING_MAKES_A_KEY ? ["a", PROTO, "z"] : ["a", "z"];
    same(Struct.toJson(holdsProtoKey(message.fields, keys).kind.structValue), { isAdmin: true });
    same(Struct.toJson(message).isAdmin, undefined);
  });
});

check('a codec that renames "__proto__" carries it through a Struct', () => {
  const wire = field(11, ADMIN);
  const { decode, encode } = pureJsCodec();
  const renaming = {
    decode: (bytes) => decode(bytes).replace(PROTO, "proto!"),
    encode: (text) => encode(text.replace("proto!", PROTO)),
  };
  eachKnown(({ Strings }, known) => {
    const renamed = withBinaryOptions(known(Strings), {}, { fields: { "google.protobuf.Struct.fields": renaming } });
    const message = renamed.fromBinary(wire);
    same(
      [structOf(Strings).toJson(message.struct), renamed.toBinary(message)],
      [{ "proto!": { isAdmin: true } }, wire],
    );
  });
});

check("a value that the writer refuses names its field, and no key", () => {
  eachKnown(({ Tree, Scalars, Choices }, known) => {
    const refuses = (type, value, start, path, name = "Error") =>
      fails(
        () => known(type).toBinary({ ...type.create(), ...value }),
        name,
        `${start}. The value is at ${path} in ${type.typeName}.`,
      );
    const tree = (n) => ({ ...Tree.create(), n });
    refuses(Tree, { items: [tree(1), tree(-1)] }, "invalid uint 32: -1", "items[1].n");
    refuses(Tree, { kids: { a: tree(1), secret: tree("1") } }, "invalid uint 32: string", "kids[1].value.n");
    refuses(Scalars, { manyInt32: [1, 2, 0.5] }, "invalid int 32: 0.5", "many_int32[2]");
    refuses(Scalars, { oneFloat: 1e39 }, "invalid float 32: 1e+39", "one_float");
    refuses(Scalars, { oneUint64: "-1" }, "signed value for ulong", "one_uint64");
    refuses(
      Scalars,
      { manyBytes: ["text"] },
      "Expected a Uint8Array, got [object String]",
      "many_bytes[0]",
      "TypeError",
    );
    refuses(Choices, { byUint32: { "-1": 0 } }, "invalid uint 32: -1", "by_uint32[0].key");
    const failing = createBinaryOptions({
      encode() {
        throw new Error("the codec's own");
      },
    });
    fails(() => known(Tree).toBinary(Tree.create({ s: "a", n: -1 }), failing), "Error", "the codec's own");
  });
});
