import { encodedLength, findInvalidText, truncateUtf8 } from "protobuf-ts-codecs";
import { Strings, VARIANTS } from "../support/fixtures.ts";
import { eachPlace } from "../support/places.ts";
import { range } from "../support/wire.ts";
import { check, fails, same, thrownBy } from "./harness.ts";

const having = (fields) => Object.assign(Strings.create(), fields);

check("findInvalidText lists lone surrogates with their first index, spelled as findInvalidUtf8 spells paths", () => {
  const s = "😀\ud83d\ud83d";
  for (const variant of ["speed-bigint", "size-string"]) {
    const type = VARIANTS[variant].Strings;
    const message = type.create({
      lastField: s,
      singular: "fine 😀",
      maybe: s,
      list: ["", s],
      choice: { oneofKind: "chosen", chosen: s },
      dictionary: { 'a"b': s, [s]: "" },
      byId: { "-1": { s } },
      nested: { items: [{}, { s }] },
      byFlag: { true: s },
    });
    const paths = [
      "maybe",
      "list[1]",
      "chosen",
      'dictionary["a\\"b"]',
      'dictionary["😀\ufffd\ufffd"] (key)',
      "by_id[-1].s",
      "nested.items[1].s",
      "by_flag[true]",
      "last_field",
    ];
    same(
      findInvalidText(type, message),
      paths.map((path) => ({ path, reason: "surrogate", index: 2 })),
    );
  }
  eachPlace(({ type, message, context }) => {
    same(
      [findInvalidText(type, message("😀")).length, findInvalidText(type, message("\udc00")).length],
      [0, 1],
      context,
    );
  });
});

check("findInvalidText lists values that protobuf-ts would turn into strings", () => {
  const message = having({
    singular: undefined,
    maybe: null,
    list: ["", 1],
    dictionary: { k: {} },
    nested: having({ list: "abc" }),
  });
  const paths = ["singular", "maybe", "list[1]", 'dictionary["k"]', "nested.list"];
  same(
    findInvalidText(Strings, message),
    paths.map((path) => ({ path, reason: "not-a-string" })),
  );
  same(findInvalidText(Strings, having({ choice: { oneofKind: undefined, chosen: 1 } })), []);
  fails(() => findInvalidText(Strings, null), "TypeError", "Expected a fixtures.Strings message, got null");
});

check("findInvalidText refuses a cycle, but not a message that is used twice or nested deep", () => {
  const cyclic = having({ nested: having({}) });
  cyclic.nested.nested = cyclic;
  fails(
    () => findInvalidText(Strings, cyclic),
    "TypeError",
    "The message has a cycle: a fixtures.Strings contains itself",
  );
  const shared = { s: "\ud800", n: 0 };
  same(findInvalidText(Strings, having({ items: [shared, shared] })).length, 2);
  const { Legacy } = VARIANTS["speed-bigint"];
  let deep = { name: "\ud800" };
  for (let level = 0; level < 20_000; level++) deep = { name: "", next: deep };
  same(findInvalidText(Legacy, deep)[0].path, `next${".next".repeat(399)}...`);
});

check("truncateUtf8 gives the longest prefix that fits and splits no pair", () => {
  const characters = ["a", "é", "語", "😀", "\ud83d", "z", "\udc00", "😀"];
  const prefixes = range(0, characters.length).map((count) => characters.slice(0, count).join(""));
  const text = characters.join("");
  for (const maxBytes of [...range(0, 23), Infinity]) {
    same(truncateUtf8(text, maxBytes), prefixes.filter((prefix) => encodedLength(prefix) <= maxBytes).pop(), maxBytes);
  }
  same(truncateUtf8("a😀", 4), "a");
  for (const wrong of [-1, 1.5, Number.NaN, "3", undefined]) {
    fails(() => truncateUtf8("a", wrong), "RangeError", `maxBytes must be a whole number, 0 or more, but is ${wrong}`);
  }
  same(thrownBy(() => truncateUtf8(12, 1), ["TypeError"]).message, "Expected a string, got number");
});
