import { binaryOptions, createBinaryOptions, recommendedCodec } from "protobuf-ts-codecs";
import { Simple, Strings, VARIANTS } from "../support/fixtures.ts";
import { miswritingAt } from "../support/longs.ts";
import { stock } from "../support/stock.ts";
import { concat, field, hex, range, utf8 } from "../support/wire.ts";
import { check, eachCodec, fails, same, sampled, thrownBy } from "./harness.ts";

const write = (s, options = binaryOptions) => Simple.toBinary({ s, n: 0 }, options);

check("every scalar type gives stock's bytes and values, at each of its edges", () => {
  const powers = (highest) => range(0, highest).flatMap((bits) => [2 ** bits - 1, 2 ** bits]);
  const signed = (values) => [...values, ...values.map((value) => 0 - value)];
  const int32 = [...signed(powers(30)), 2 ** 31 - 1, -(2 ** 31)];
  const uint32 = [...powers(31), 2 ** 32 - 1];
  const floats = [0, -0, 1.5, -3.4028234663852886e38, 1e-45, Infinity, -Infinity, Number.NaN];
  for (const [variant, { Scalars }] of Object.entries(VARIANTS)) {
    const convert = variant.endsWith("bigint") ? BigInt : variant.endsWith("string") ? String : Number;
    const wide = (...values) => (convert === Number ? [] : values);
    const beyondSafe = range(53, 62).map((bits) => BigInt(1) << BigInt(bits));
    const int64 = [...signed(powers(52)), ...wide(...beyondSafe, "9223372036854775807", "-9223372036854775808")].map(
      (value) => convert(value),
    );
    const uint64 = [...powers(52), ...wide(...beyondSafe, "9223372036854775808", "18446744073709551615")].map((value) =>
      convert(value),
    );
    const lists = {
      Double: [...floats, Number.MAX_VALUE, Math.PI],
      Float: floats,
      Bool: [false, true],
      Bytes: [hex(""), hex("00 ff")],
      Int32: int32,
      Sint32: int32,
      Sfixed32: int32,
      Uint32: uint32,
      Fixed32: uint32,
      Int64: int64,
      Sint64: int64,
      Sfixed64: int64,
      Uint64: uint64,
      Fixed64: uint64,
    };
    const message = Scalars.create({ mood: -1, moods: [1, -1], child: {} });
    for (const [name, values] of Object.entries(lists)) {
      message[`many${name}`] = values;
      message[`one${name}`] = values[values.length - 1];
    }
    const wire = Scalars.toBinary(message, stock);
    same(Scalars.toBinary(message, binaryOptions), wire, variant);
    same(Scalars.fromBinary(wire, binaryOptions), Scalars.fromBinary(wire, stock), variant);
  }
});

check("a 64-bit value in any form gives stock's bytes, or stock's refusal", () => {
  for (const seed of sampled(range(1, 3000))) same(miswritingAt(seed), undefined);
});

check("values that stock refuses are refused in its words", () => {
  const notIntegers = [1.5, Number.NaN, "1", undefined, null, BigInt(1)];
  const refused = {
    "uint32 fixed32": [-1, 2 ** 32, ...notIntegers],
    "int32 sint32 sfixed32": [2 ** 31, -(2 ** 31) - 1, ...notIntegers],
    "int64 sint64 sfixed64": ["9223372036854775808", "-9223372036854775809", "", "x", 1.5, undefined],
    "uint64 fixed64": ["18446744073709551616", -1, "", undefined],
    float: [3.5e38, -3.5e38, "1"],
  };
  for (const [methods, values] of Object.entries(refused)) {
    for (const method of methods.split(" ")) {
      for (const value of values) {
        const { name, message } = thrownBy(
          () => stock.writerFactory()[method](value),
          ["Error", "RangeError", "SyntaxError"],
        );
        fails(() => binaryOptions.writerFactory()[method](value), name, message);
      }
    }
  }
});

check("strings and nested messages get the shortest length prefix", () => {
  for (const length of [128, 16_384, 2_097_152].flatMap((limit) => [
    limit - 4,
    limit - 3,
    limit - 2,
    limit - 1,
    limit,
  ])) {
    for (const character of length < 2e6 ? ["a", "é", "語"] : ["é"]) {
      const size = utf8(character).length;
      const text = "a".repeat(length % size) + character.repeat(length / size);
      const bytes = recommendedCodec().encode(text);
      const wire = concat(field(9, field(1, bytes)), field(9, hex("10 01")));
      same(bytes.length, length);
      same(Strings.toBinary(Strings.create({ items: [{ s: text }, { n: 1 }] }), binaryOptions), wire, length);
      same(Strings.fromBinary(wire, binaryOptions).items[0].s, text, length);
    }
  }
});

check("short strings are exact at every length, with a wide character at every index", () => {
  for (const length of range(0, 45)) {
    for (const index of range(0, length)) {
      for (const [wide, written] of [["\x7f"], ["\x80"], ["語"], ["😀"], ["\ud83d", "\ufffd"]]) {
        const spell = (middle) => "a".repeat(index) + middle + "語".repeat(length - index);
        const wire = field(1, utf8(spell(written ?? wide)));
        same(write(spell(wide)), wire);
        same(Simple.fromBinary(wire, binaryOptions).s, spell(written ?? wide));
      }
    }
  }
});

check("every kind of write is whole when it meets the end of the buffer", () => {
  const steps = [
    (writer) => writer.tag(1, 0).tag(1, 0),
    (writer) => writer.int32(-1),
    (writer) => writer.fixed32(0x01020304),
    (writer) => writer.string("語".repeat(4)),
    (writer) => writer.string("語".repeat(50)),
    (writer) => writer.raw(hex("01 02 03")),
    (writer) => writer.fork().join(),
    (writer) => writer.fork().raw(new Uint8Array(130).fill(7)).join(),
  ];
  // An unfinished writer holds the kept buffer, so each of these starts on a new one of 1,024 bytes.
  for (const filled of [...range(865, 896), ...range(1004, 1026)]) {
    for (const step of steps) {
      binaryOptions.writerFactory().bool(true);
      const run = (writer) => step(writer.raw([1]).raw(new Uint8Array(filled - 1).fill(9))).finish();
      same(run(binaryOptions.writerFactory()), run(stock.writerFactory()), `${step} after ${filled}`);
    }
  }
});

check("a first write that is just too large for the kept buffer is whole", () => {
  for (const size of range(1023, 1026)) {
    binaryOptions.writerFactory().bool(true);
    binaryOptions.writerFactory().bool(true).finish();
    const chunk = new Uint8Array(size).fill(9);
    same(binaryOptions.writerFactory().raw(chunk).finish(), chunk);
  }
});

check("a result owns a buffer of exactly its size", () => {
  for (const text of ["", "a", "a".repeat(100), "a".repeat(5000)]) {
    const bytes = write(text);
    same([bytes.constructor === Uint8Array, bytes.byteOffset, bytes.buffer.byteLength], [true, 0, bytes.length]);
    same(write("") === bytes || write("").buffer === bytes.buffer, false);
    if (typeof structuredClone === "function") structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    else bytes.fill(0);
    same(write("b"), hex("0a 01 62"));
  }
});

check("writers that overlap, fail or are used again never mix their bytes", () => {
  const [first, second] = [binaryOptions.writerFactory(), binaryOptions.writerFactory()];
  first.string("aa");
  second.string("bb");
  same(first.string("cc").finish(), hex("02 6161 02 6363"));
  first.string("dd");
  same([second.finish(), second.finish(), first.finish()], [hex("02 6262"), hex(""), hex("02 6464")]);

  const refused = Strings.create({ singular: "lost", items: [{ n: 0.5 }] });
  fails(() => Strings.toBinary(refused, binaryOptions), "Error", "invalid int 32: 0.5");
  same(write("e"), hex("0a 01 65"));

  const inner = [];
  const writeInner = () => inner.push(write("inner"));
  const message = {
    s: "outer",
    get n() {
      writeInner();
      return 1;
    },
  };
  same(
    Simple.toBinary(message, { ...binaryOptions, writeUnknownFields: writeInner }),
    concat(field(1, utf8("outer")), hex("10 01")),
  );
  same(
    inner,
    [1, 2, 3].map(() => field(1, utf8("inner"))),
  );
});

check("onInvalid may read and write in the middle of a call", () => {
  eachCodec(
    (plain, invalid, factory) => {
      const onInvalid = () => same(plain.decode(concat(plain.encode("ннн"), write("xx"))), "ннн\n\x02xx");
      const codec = factory({ invalid, onInvalid });
      same(codec.encode("ab\udc80cd"), hex("6162 80 6364"));
      same(codec.decode(hex("6162 80 6364")), "ab\udc80cd");
      same(write("ab\udc80cd", createBinaryOptions(codec)), hex("0a 05 6162 80 6364"));
    },
    ["preserve"],
  );
});

check("an unmatched fork or join is an error, and so are bytes that aren't bytes", () => {
  fails(() => binaryOptions.writerFactory().join(), "Error", "invalid state, fork stack empty");
  fails(() => binaryOptions.writerFactory().fork().finish(), "Error", "invalid state, fork() without join()");
  fails(() => binaryOptions.writerFactory().bytes("text"), "TypeError", "Expected a Uint8Array, got [object String]");
});

check("a value that isn't a string is written as TextEncoder would write it", () => {
  const both = { toString: () => "a", valueOf: () => "b" };
  same(
    [undefined, null, 12, both].map((value) => write(value)),
    ["", "null", "12", "a"].map((text) => field(1, utf8(text))),
  );
});
