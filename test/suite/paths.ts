import {
  binaryOptions,
  createBinaryOptions,
  pureJsCodec,
  recommendedCodec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { Legacy, Simple, Strings } from "../support/fixtures.ts";
import { eachPlace } from "../support/places.ts";
import { stock } from "../support/stock.ts";
import { concat, field, hex, range, utf8 } from "../support/wire.ts";
import { check, eachCodec, fails, same, thrownBy } from "./harness.ts";

const bad = hex("ff");
const strict = createBinaryOptions(recommendedCodec());

/** Returns options under "preserve", and the paths that they hear of. */
function listening(factory = recommendedCodec) {
  const paths = [];
  return [createBinaryOptions(factory({ invalid: "preserve", onInvalid: ({ path }) => paths.push(path) })), paths];
}

check("an error has the same path reading and writing, by number or by name, in every position", () => {
  eachPlace(({ type, byNumber, byName, message, wire, context }) => {
    for (const padding of ["secret", "secret語".repeat(150)]) {
      const [input, value] = [wire(concat(utf8(padding), bad)), message(`${padding}\udcff`)];
      const bound = withBinaryOptions(type, strict);
      const attempts = [
        [() => type.fromBinary(input, binaryOptions), byNumber, ""],
        [() => type.toBinary(value, strict), byNumber, ""],
        [() => bound.fromBinary(input), byName, ` in ${type.typeName}`],
        [() => bound.toBinary(value), byName, ` in ${type.typeName}`],
      ];
      for (const [attempt, path, ending] of attempts) {
        const error = thrownBy(attempt);
        same(
          [error.path, error.message.split("accepts it.")[1]],
          [path, ` The string is at ${path}${ending}.`],
          context,
        );
        same(error.message.includes("secret"), false, context);
      }
    }
  });
});

check("onInvalid hears the path from every codec, in every position", () => {
  eachCodec(
    (_codec, _policy, factory) => {
      const [options, paths] = listening(factory);
      eachPlace(({ type, byNumber, byName, message, wire, context }) => {
        for (const each of [type, withBinaryOptions(type, {})]) {
          same(each.toBinary(each.fromBinary(wire(bad), options), options), wire(bad), context);
          same(each.toBinary(message("\udcff"), options), wire(bad), context);
        }
        same(paths.splice(0), [byNumber, byNumber, byNumber, byName, byName, byName], context);
      });
    },
    ["preserve"],
  );
});

check("each of many bad strings has its own path, though nested messages move as they grow", () => {
  const item = (index) => ({ s: `${"a".repeat(index * 9)}\udcff` });
  const inner = { list: ["\udcff", "fine", "\udcff"], items: range(0, 29).map(item) };
  const message = Strings.create({ singular: "\udcff", nested: { ...inner, nested: inner }, items: [{}, item(1)] });
  const items = (prefix) => range(0, 29).map((index) => `${prefix}items[${index}].s`);
  const lists = (prefix) => [`${prefix}list[0]`, `${prefix}list[2]`];
  const expected = [
    "singular",
    ...lists("nested."),
    ...lists("nested.nested."),
    ...items("nested.nested."),
    ...items("nested."),
    "items[1].s",
  ];
  const [options, paths] = listening();
  const Bound = withBinaryOptions(Strings, options);
  Bound.fromBinary(Bound.toBinary(message));
  same(paths, [...expected, ...expected]);
});

check("an index counts across other fields, unknown fields and groups", () => {
  const between = hex(
    "a0 06 ff ff ff ff ff ff ff ff ff 01 a1 06 0102030405060708 a5 06 01020304 ab 06 1a 00 0b 0c ac 06",
  );
  const wire = concat(field(3), field(1), between, field(3, bad));
  same(thrownBy(() => Strings.fromBinary(wire, binaryOptions)).path, "3[1]");
  same(
    thrownBy(() => withBinaryOptions(Legacy, binaryOptions).fromBinary(concat(hex("2b 32 00 2c"), field(2, bad)))).path,
    "note",
  );
});

check("a codec alone has no path, and nor has a reader or writer whose bytes aren't a message", () => {
  const stream = strict.readerFactory(concat([3], field(1, bad)));
  const faults = [
    thrownBy(() => recommendedCodec().decode(bad)),
    thrownBy(() => recommendedCodec().encode("\ud800")),
    thrownBy(() => strict.readerFactory(hex("01 ff")).string()),
    thrownBy(() => strict.writerFactory().string("\ud800")),
    thrownBy(() => Simple.internalBinaryRead(stream, stream.uint32(), strict)),
    thrownBy(() => strict.writerFactory().raw(hex("07")).tag(1, 2).string("\ud800")),
  ];
  for (const { name, path, message } of faults)
    same([name, path, message.endsWith("accepts it.")], ["Utf8Error", undefined, true]);
});

check("a writer that is used again starts its paths again", () => {
  const [options, paths] = listening();
  const writer = options.writerFactory();
  writer.tag(1, 2).string("").tag(1, 2).string("\udcff").finish();
  writer.tag(2, 2).string("a".repeat(9)).tag(1, 2).string("\udcff");
  same(paths, ["1[1]", "1"]);
});

check("one of our codecs inside a custom codec still knows the place", () => {
  const inner = pureJsCodec({ invalid: "throw" });
  const options = createBinaryOptions({ decode: (bytes) => inner.decode(bytes), encode: (text) => inner.encode(text) });
  const read = thrownBy(() => Strings.fromBinary(field(8, field(3, utf8("a"), bad)), options));
  const written = thrownBy(() => Strings.toBinary(Strings.create({ nested: { list: ["a\ud800"] } }), options));
  same([read.path, read.offset, read.fieldNumber, written.path, written.offset], ["8.3", 5, 3, "8.3", 1]);
  same(thrownBy(() => inner.encode("a\ud800")).path, undefined);
});

check("only a reading error has stock's code", () => {
  same(thrownBy(() => Simple.fromBinary(field(1, bad), binaryOptions)).code, "ERR_ENCODING_INVALID_ENCODED_DATA");
  same("code" in thrownBy(() => recommendedCodec().encode("\ud800")), false);
});

check("inside a custom codec an offset counts in the bytes that it passed, and outside in the whole message", () => {
  const inner = recommendedCodec();
  const cutting = createBinaryOptions({
    decode(bytes) {
      try {
        return inner.decode(bytes);
      } catch (error) {
        same(error.message.startsWith("Invalid UTF-8 at offset 2 "), true);
        return inner.decode(bytes.subarray(0, error.offset));
      }
    },
  });
  const wire = hex("0a 04 61 62 e2 82");
  same(Simple.fromBinary(wire, cutting).s, "ab");
  const skipping = { decode: (bytes) => inner.decode(bytes.subarray(1)) };
  const falling = recommendedCodec({ fallback: skipping });
  for (const codec of [skipping, { decode: (bytes) => falling.decode(bytes.subarray(1)) }]) {
    for (const type of [
      withBinaryOptions(Simple, createBinaryOptions(codec)),
      withBinaryOptions(Simple, stock, { fields: { "fixtures.Simple": codec } }),
    ]) {
      const { offset, path, message } = thrownBy(() => type.fromBinary(wire));
      same([offset, path, message.startsWith("Invalid UTF-8 at offset 4 in field 1")], [4, "s", true]);
    }
  }
});

check("a number where the schema has a string says that the schemas differ, and offers no policy", () => {
  const cause = "the field has wire type 0, so the two schemas differ";
  const read = (wire) => () => Simple.fromBinary(hex(wire), binaryOptions);
  fails(read("08 03 10 96 01"), "Utf8Error", `No string at offset 3 in field 1: ${cause}. The string is at 1.`);
  fails(read("08 7f"), "RangeError", `premature EOF: the value at offset 1 runs past the end, at 2: ${cause}`);
});

check("a stream that one reader or writer takes has no path, though its first length looks like a tag", () => {
  for (const length of range(3, 40)) {
    const message = field(1, utf8("a".repeat(length - 3)), bad);
    const reader = strict.readerFactory(concat([length], message));
    same(thrownBy(() => Simple.internalBinaryRead(reader, reader.uint32(), strict)).path, undefined, length);
    const writer = strict.writerFactory().bytes(field(1, utf8("a".repeat(length - 2))));
    same(
      thrownBy(() => Simple.internalBinaryWrite({ s: "\ud800", n: 0 }, writer.fork(), strict)).path,
      undefined,
      length,
    );
  }
  const reader = strict.readerFactory(concat([8], field(1, utf8("abcdef")), [3], field(1, bad)));
  Simple.internalBinaryRead(reader, reader.uint32(), strict);
  same(thrownBy(() => Simple.internalBinaryRead(reader, reader.uint32(), strict)).path, undefined);
});
