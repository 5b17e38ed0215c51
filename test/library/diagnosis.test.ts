import { MessageType, ScalarType } from "@protobuf-ts/runtime";
import {
  binaryOptions,
  findInvalidText,
  findInvalidUtf8,
  isValidUtf8,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { expect, test } from "vitest";
import { Legacy, Strings, Tree, VARIANTS } from "../support/fixtures.ts";
import { concat, field, hex, range, utf8, varint } from "../support/wire.ts";

const bad = hex("61 c0 af");
const paths = (...parts) => findInvalidUtf8(Strings, concat(...parts)).map(({ path }) => path);

test.each(["speed-bigint", "size-string"])("every position has a path, in %s code", (variant) => {
  const wire = concat(
    field(1, bad),
    field(3, utf8("fine")),
    field(3, bad),
    field(5, field(1, bad)),
    field(6, field(1, bad), field(2, bad)),
    field(7, hex("08 ff ff ff ff ff ff ff ff ff 01"), field(2, field(1, bad))),
    field(8, field(9), field(9, field(1, bad))),
    field(11, field(1, field(1, utf8('a"b')), field(2, field(3, bad)))),
    field(14, hex("08 01"), field(2, bad)),
  );
  const found = findInvalidUtf8(VARIANTS[variant].Strings, wire);
  expect(found.map(({ path }) => path)).toEqual([
    "singular",
    "list[1]",
    "chosen_message.s",
    'dictionary["a\ufffd\ufffd"] (key)',
    'dictionary["a\ufffd\ufffd"]',
    "by_id[-1].s",
    "nested.items[1].s",
    'struct.fields["a\\"b"].string_value',
    "by_flag[true]",
  ]);
  expect(found.map(({ offset }) => offset)).toEqual(range(0, wire.length).filter((offset) => wire[offset] === 0xc0));
  expect(found.every(({ reason }) => reason === "overlong")).toBe(true);
});

test("a map key may come after its value, or not at all", () => {
  expect(paths(field(6, field(2, bad), hex("18 01"), field(1, utf8("k"))))).toEqual(['dictionary["k"]']);
  expect(paths(field(6, field(2, bad)), field(7, field(2, field(1, bad))), field(14, field(2, bad)))).toEqual([
    'dictionary[""]',
    "by_id[0].s",
    "by_flag[false]",
  ]);
});

test("indexes go on when a message is merged, and start again when its oneof changed", () => {
  expect(paths(field(8, field(3)), field(8, field(3, bad)))).toEqual(["nested.list[1]"]);
  const Either = new MessageType("Either", [
    { no: 1, name: "left", kind: "message", oneof: "side", T: () => Strings },
    { no: 2, name: "right", kind: "scalar", oneof: "side", T: ScalarType.INT32 },
  ]);
  const pathIn = (between) =>
    findInvalidUtf8(Either, concat(field(1, field(3)), between, field(1, field(3, bad))))[0].path;
  expect([pathIn(hex("")), pathIn(hex("10 01"))]).toEqual(["left.list[1]", "left.list[0]"]);
});

test("one bad byte among a thousand items is placed by the error and named by the search", () => {
  const wire = concat(
    ...range(0, 999).map((index) => field(9, field(1, index === 700 ? hex("4d fc 6c") : utf8("abc")))),
  );
  const offset = 700 * 7 + 5;
  expect(() => Strings.fromBinary(wire, binaryOptions)).toThrow(expect.objectContaining({ offset, fieldNumber: 1 }));
  expect(findInvalidUtf8(Strings, wire)).toEqual([{ path: "items[700].s", offset, reason: "out-of-range" }]);
});

test("bytes fields, unknown fields, groups and the payload of an Any are passed over", () => {
  expect(paths(field(13, bad), field(99, bad), field(12, field(2, field(1, bad))))).toEqual([]);
  expect(findInvalidUtf8(Legacy, concat(hex("2b"), field(6, bad), hex("2c"), field(4, hex("ffffffff"))))).toEqual([]);
});

test("nesting deeper than the engine's stack is searched", () => {
  const depth = 50_000;
  const levels = [];
  let size = 0;
  for (let level = 0; level < depth; level++) {
    levels.push(concat(field(1, bad), hex("42"), varint(size)));
    size += levels[level].length;
  }
  const found = findInvalidUtf8(Strings, Buffer.concat(levels.reverse()));
  expect(found.length).toBe(depth);
  expect(found[100].path).toBe(`${"nested.".repeat(100)}singular`);
  expect(found[depth - 1].path).toBe(`nested${".nested".repeat(284)}...`);
});

test("malformed wire data is an error with its offset", () => {
  expect(() => paths(hex("0a 05 61"))).toThrow("premature EOF: the value at offset 1");
  expect(() => paths(hex("42 05 0a 00"))).toThrow("the field at offset 0 runs past its message's end, at 4");
  expect(() => paths(hex("42 02 0a 02 61 61"))).toThrow("the field at offset 2 runs past its message's end, at 4");
  expect(() => paths(hex("42 02 42 02 0a 00"))).toThrow("the field at offset 2 runs past its message's end, at 4");
  expect(() => paths(field(8, hex("08 01")))).toThrow("nested.singular has wire type 0 and not 2 at offset 3");
  expect(() => paths(hex("00"))).toThrow("illegal tag");
});

test("isValidUtf8 takes surrogates and a longest sequence as options", () => {
  expect([
    isValidUtf8(hex("")),
    isValidUtf8(hex("ed a0 80")),
    isValidUtf8(hex("ed a0 80"), { surrogates: true }),
  ]).toEqual([true, false, true]);
  const texts = ["a", "é", "語", "😀"];
  for (const maxBytes of [1, 2, 3, 4]) {
    expect(texts.filter((text) => isValidUtf8(utf8(text), { maxBytes }))).toEqual(texts.slice(0, maxBytes));
  }
  expect(isValidUtf8(utf8("é").subarray(0, 1))).toBe(false);
  expect(() => isValidUtf8(hex(""), { maxBytes: 255 })).toThrow("maxBytes is the longest sequence to accept");
  expect(() => isValidUtf8("text")).toThrow("Expected a Uint8Array");
});

test("an error of findInvalidUtf8 holds no map key", () => {
  const entry = (...value) => field(3, field(1, Buffer.from("secret")), ...value);
  expect(() => findInvalidUtf8(Tree, concat(entry(), entry(hex("10 01"))))).toThrow(
    /^tags\[1\] has wire type 0 and not 2 at offset 21$/,
  );
});

test("the searches judge by UTF-8, whatever fields the type has", () => {
  const Bound = withBinaryOptions(Tree, binaryOptions, { fields: { "fixtures.Tree.s": windows1252Codec() } });
  expect(findInvalidText(Bound, Tree.create({ s: "中" }))).toEqual([]);
  expect(findInvalidUtf8(Bound, Bound.toBinary(Tree.create({ s: "é" })))).toEqual([
    { path: "s", offset: 2, reason: "truncated" },
  ]);
});
