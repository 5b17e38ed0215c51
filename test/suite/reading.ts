import { binaryOptions, createBinaryOptions, isValidUtf8, recommendedCodec } from "protobuf-ts-codecs";
import { Legacy, Opaque, Scalars, Simple, Strings } from "../support/fixtures.ts";
import { concat, field, hex, range, utf8 } from "../support/wire.ts";
import { check, eachCodec, fails, Skip, same, thrownBy, transfer } from "./harness.ts";

const read = (type, wire) => () => type.fromBinary(hex(wire), binaryOptions);
const earlyEnd = (offset, end) => `premature EOF: the value at offset ${offset} runs past the end, at ${end}`;

check("an early end is a RangeError with its offset, under every policy", () => {
  eachCodec((codec) => {
    const options = createBinaryOptions(codec);
    fails(() => Simple.fromBinary(hex("0a 05 61"), options), "RangeError", earlyEnd(1, 3));
    fails(() => Simple.fromBinary(hex("0a 02 e2"), options), "RangeError", earlyEnd(1, 3));
  });
  for (const type of [Scalars, Opaque]) {
    const cutValues = [
      "18",
      "18 80",
      "20 80 80",
      "68",
      "72",
      "72 80",
      "7a 02 00",
      "7a ff ff ff ff 0f",
      "4d 00 00 00",
      "15 00 00 00",
      "09 00 00 00",
    ];
    for (const wire of cutValues) fails(read(type, wire), "RangeError", earlyEnd(1, hex(wire).length));
  }
  fails(read(Opaque, "09 00 00 00 00 00 00 00"), "RangeError", earlyEnd(1, 8));
  fails(read(Opaque, `08 ${"80 ".repeat(9)}`), "RangeError", earlyEnd(1, 10));
  fails(read(Opaque, "80"), "RangeError", earlyEnd(0, 1));
  fails(read(Opaque, "0b 08 01"), "RangeError", earlyEnd(3, 3));
  fails(read(Strings, "42 ff ff ff ff 07"), "RangeError", earlyEnd(6, 6));
  // Stock takes this packed list's length for -1, and the list for empty.
  fails(read(Scalars, "ba 01 ff ff ff ff 0f"), "RangeError", earlyEnd(2, 7));
});

check("a caller that changes what tag() returned changes nothing for the next", () => {
  const readTag = () => binaryOptions.readerFactory(hex("7d")).tag();
  Reflect.set(readTag(), 0, 1);
  same(readTag(), [15, 5]);
});

check("a bad tag is refused with its offset", () => {
  fails(read(Opaque, "08 01 00"), "Error", "illegal tag: field no 0 wire type 0 at offset 2");
  fails(read(Opaque, "0e"), "Error", "illegal tag: field no 1 wire type 6 at offset 0");
  fails(read(Opaque, "05"), "Error", "illegal tag: field no 0 wire type 5 at offset 0");
  fails(read(Opaque, "0c"), "Error", "cant skip wire type 4 at offset 1");
  fails(read(Opaque, "88 80 80 80 10 01"), "Error", "illegal tag: overflows 32 bits at offset 0");
  fails(read(Opaque, "88 80 80 80 80 00 01"), "Error", "illegal tag: overflows 32 bits at offset 0");
  same(read(Simple, "90 80 80 80 00 07")().n, 7);
});

check("a length may be padded but may not overflow, while a number is cut to 32 bits", () => {
  for (const [type, tag] of [
    [Strings, "0a"],
    [Strings, "42"],
    [Strings, "32"],
    [Strings, "6a"],
    [Opaque, "0a"],
    [Legacy, "22"],
  ]) {
    for (const length of ["80 80 80 80 10", "80 80 80 80 80 01", "80 80 80 80 80 80 80 80 80 02"]) {
      fails(read(type, tag + length), "Error", "length overflows 32 bits at offset 1");
    }
  }
  same(read(Simple, "0a 81 80 80 80 80 80 80 80 80 00 61")().s, "a");
  same(read(Scalars, "28 85 80 80 80 f0 01")().oneUint32, 5);
  same(read(Scalars, "ca 01 06 85 80 80 80 f0 01")().manyUint32, [5]);
  same(read(Scalars, "68 80 80 80 80 10")().oneBool, true);
  for (const type of [Simple, Opaque])
    fails(read(type, `10 ${"80 ".repeat(10)} 00`), "Error", "invalid varint at offset 1");
});

check("groups nest 100 deep and no deeper, and close with their own tag", () => {
  const nested = (depth) => "0b".repeat(depth) + "0c".repeat(depth);
  same(Opaque.toBinary(read(Opaque, nested(100))(), binaryOptions), hex(nested(100)));
  for (const depth of [101, 20_000])
    fails(read(Opaque, nested(depth)), "Error", "groups nested past 100 at offset 101");
  fails(read(Opaque, "0b 13 14 14"), "Error", "group 1 closed by the end tag of field 2 at offset 3");
  same(binaryOptions.readerFactory(hex("08 01 2c ff")).skip(3), hex("08 01 2c"));
});

check("what tag() saw last says nothing of a tag that was read another way", () => {
  const reader = binaryOptions.readerFactory(hex("08 01 13 08 01 14 1a 01 ff"));
  reader.tag();
  reader.int32();
  same(reader.skip(reader.uint32() & 7), hex("08 01 14"));
  reader.uint32();
  const { fieldNumber, path } = thrownBy(() => reader.string());
  same([fieldNumber, path], [undefined, "3"]);
  const writer = createBinaryOptions(recommendedCodec()).writerFactory().tag(1, 0).int32(1).uint32(0x1a);
  same(thrownBy(() => writer.string("\ud800")).fieldNumber, undefined);
});

check("a length can be read before its body, unless no message can have it", () => {
  for (const method of ["uint32", "int32"]) {
    const lengthIn = (wire) => {
      const reader = binaryOptions.readerFactory(hex(wire));
      reader.tag();
      return [reader[method](), reader.pos];
    };
    same(lengthIn("12 c8 01 0a"), [200, 3]);
    same(lengthIn("12 ff ff ff ff 07"), [2 ** 31 - 1, 6]);
    same(lengthIn("12 c8 81 80 80 80 00"), [200, 7]);
    fails(() => lengthIn("12 80 80 80 80 08"), "RangeError", earlyEnd(1, 6));
    fails(() => lengthIn("12 80 80 80 80 10"), "Error", "length overflows 32 bits at offset 1");
  }
  for (const method of ["string", "bytes", "skip"]) {
    const reader = binaryOptions.readerFactory(hex("12 c8 01 0a"));
    fails(() => reader[method](reader.tag()[1]), "RangeError", earlyEnd(1, 4));
  }
});

check("a message or a list that is cut short fails where the input ends", () => {
  const nested = (length) => concat(hex("42 80 01"), field(13, new Uint8Array(126))).subarray(0, 3 + length);
  same(Strings.fromBinary(nested(128), binaryOptions).nested.blob.length, 126);
  fails(() => Strings.fromBinary(nested(127), binaryOptions), "RangeError", earlyEnd(4, 130));
  fails(read(Strings, "42 c8 01 0a 00"), "RangeError", earlyEnd(5, 5));
  fails(read(Strings, "32 c8 01 0a 00"), "RangeError", earlyEnd(5, 5));
  fails(read(Scalars, "ca 01 c8 01 07"), "RangeError", earlyEnd(5, 5));
  same(read(Scalars, "28 ff 7f")().oneUint32, 16_383);
  same(read(Scalars, "ca 01 04 ff 7f 80 01")().manyUint32, [16_383, 128]);
});

check("a view whose buffer was transferred is refused, and an empty one is an empty message", () => {
  same(Simple.fromBinary(hex(""), binaryOptions), { s: "", n: 0 });
  const bytes = hex("0a 01 61");
  const others = [new Int8Array(bytes.buffer), new DataView(bytes.buffer)];
  transfer(bytes.buffer);
  const uses = [
    (gone) => binaryOptions.readerFactory(gone),
    (gone) => binaryOptions.writerFactory().bytes(gone),
    isValidUtf8,
    recommendedCodec().decode,
  ];
  for (const gone of [bytes, ...others]) {
    for (const use of uses)
      fails(() => use(gone), "TypeError", "The bytes are gone: their ArrayBuffer was transferred (detached) or shrunk");
  }
  same(
    thrownBy(() => Simple.fromBinary(bytes, binaryOptions), ["TypeError"]).message.slice(0, 18),
    "The bytes are gone",
  );
});

check("unknown fields of every wire type come back as they were", () => {
  const wire = hex("0a 01 61 2b 32 01 ff 2c 40 96 01 49 0102030405060708 55 01020304 5a 02 ff fe");
  same(Legacy.toBinary(Legacy.fromBinary(wire, binaryOptions), binaryOptions), wire);
});

function readsFrom(allocate) {
  eachCodec(
    (codec) => {
      for (const text of ["a", "é😀", "a".repeat(500), "語".repeat(2000)]) {
        const wire = field(1, utf8(text));
        const memory = new Uint8Array(allocate(wire.length + 6)).fill(0x80);
        memory.set(wire, 3);
        same(Simple.fromBinary(memory.subarray(3, 3 + wire.length), createBinaryOptions(codec)).s, text);
      }
    },
    ["throw"],
  );
}

check("a view at an offset is read, and nothing outside it", () => {
  readsFrom((size) => new ArrayBuffer(size));
  const wire = concat(field(1, utf8("abc")), hex("10 01"));
  for (const end of range(1, 4))
    fails(() => Simple.fromBinary(wire.subarray(0, end), binaryOptions), "RangeError", earlyEnd(1, end));
  same(Simple.fromBinary(new Int8Array(hex("ff 0a 02 c3 a9").buffer, 1), binaryOptions).s, "é");
});

check("shared memory is read", () => {
  if (typeof SharedArrayBuffer === "undefined") throw new Skip("no SharedArrayBuffer");
  readsFrom((size) => new SharedArrayBuffer(size));
});

check("resizable memory is read", () => {
  if (!ArrayBuffer.prototype.resize) throw new Skip("no resizable ArrayBuffer");
  readsFrom((size) => new ArrayBuffer(size, { maxByteLength: size * 2 }));
});

check("input that isn't bytes is refused, not read as an empty message", () => {
  fails(() => Simple.fromBinary([16, 1], binaryOptions), "TypeError", "Expected a Uint8Array, got [object Array]");
  fails(
    () => Simple.fromBinary(new ArrayBuffer(2), binaryOptions),
    "TypeError",
    "Expected a Uint8Array, got [object ArrayBuffer]",
  );
});
