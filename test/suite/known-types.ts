// What a bound or installed type adds to paths and field codecs.
import {
  binaryOptions,
  createBinaryOptions,
  pureJsCodec,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { VARIANTS } from "../support/fixtures.ts";
import { WITH_TABLES, whileInstalled } from "../support/installed.ts";
import { concat, field, hex, utf8 } from "../support/wire.ts";
import { check, fails, same } from "./harness.ts";

/** `run` gets the fixtures, and what makes one of them known. */
function eachKnown(run) {
  for (const variant of [VARIANTS["speed-string"], VARIANTS["size-string"]]) {
    run(variant, (type) => withBinaryOptions(type, binaryOptions));
    for (const settings of [{}, ...WITH_TABLES]) whileInstalled(settings, () => run(variant, (type) => type));
  }
}

const PROTO = "__proto__";
const entry = (number, key, value) => field(number, field(1, utf8(key)), field(2, value));

function holdsProtoKey(map, keys) {
  same([Object.keys(map), Object.getPrototypeOf(map) === Object.prototype], [keys, true]);
  return Object.getOwnPropertyDescriptor(map, PROTO).value;
}

check('a "__proto__" key round-trips in a map of strings, a map of messages and a Struct', () => {
  const tags = concat(...["a", PROTO, "z"].map((key) => entry(3, key, utf8(key === PROTO ? PROTO : "v"))));
  const wire = concat(field(1, utf8(PROTO)), tags, entry(4, PROTO, concat(hex("10 07"), tags)));
  const struct = field(11, entry(1, PROTO, field(5, entry(1, PROTO, field(3, utf8("v"))))));
  const lenient = pureJsCodec();
  const custom = createBinaryOptions({ decode: (bytes) => lenient.decode(bytes), encode: lenient.encode });
  eachKnown(({ Tree, Strings }, known) => {
    const withFields = withBinaryOptions(Tree, binaryOptions, { fields: { "fixtures.Tree": windows1252Codec() } });
    for (const type of [known(Tree), withFields, withBinaryOptions(Tree, custom)]) {
      const message = type.fromBinary(wire);
      const kid = holdsProtoKey(message.kids, [PROTO]);
      same([message.s, kid.n], [PROTO, 7]);
      for (const each of [message, kid]) same(holdsProtoKey(each.tags, ["a", PROTO, "z"]), PROTO);
      same(type.toBinary(message), wire);
    }
    const message = known(Strings).fromBinary(struct);
    const inner = holdsProtoKey(message.struct.fields, [PROTO]).kind.structValue;
    same(holdsProtoKey(inner.fields, [PROTO]).kind.stringValue, "v");
    same(known(Strings).toBinary(message), struct);
  });
  same({}.n, undefined);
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
