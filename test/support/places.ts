// Every place that a string can be, with its wire data and its paths.
import { VARIANTS } from "./fixtures.ts";
import { concat, field, hex, utf8 } from "./wire.ts";

const key = field(1, utf8("k"));
const pair = (name, value) => concat(field(1, utf8(name)), field(2, utf8(value)));

// biome-ignore format: a table
const PLACES = [
  // The type, the field's key, the path by number and by name, the message, and its wire data.
  ["Strings", "Strings.singular", "1", "singular", (s) => ({ singular: s }), (b) => field(1, b)],
  ["Strings", "Strings.maybe", "2", "maybe", (s) => ({ maybe: s }), (b) => field(2, b)],
  ["Strings", "Strings.list", "3", "list[0]", (s) => ({ list: [s] }), (b) => field(3, b)],
  ["Strings", "Strings.list", "3[2]", "list[2]", (s) => ({ list: ["", "x".repeat(200), s] }), (b) => concat(field(3), field(3, utf8("x".repeat(200))), field(3, b))],
  ["Strings", "Strings.chosen", "4", "chosen", (s) => ({ choice: { oneofKind: "chosen", chosen: s } }), (b) => field(4, b)],
  ["Strings", "Simple.s", "5.1", "chosen_message.s", (s) => ({ choice: { oneofKind: "chosenMessage", chosenMessage: { s, n: 0 } } }), (b) => field(5, field(1, b))],
  ["Strings", "Strings.dictionary", "6[1].1", "dictionary[1].key", (s) => ({ dictionary: { first: "b", [s]: "v" } }), (b) => concat(field(6, pair("first", "b")), field(6, field(1, b), field(2, utf8("v"))))],
  ["Strings", "Strings.dictionary", "6.2", "dictionary[0].value", (s) => ({ dictionary: { k: s } }), (b) => field(6, key, field(2, b))],
  ["Strings", "Simple.s", "7.2.1", "by_id[0].value.s", (s) => ({ byId: { 7: { s } } }), (b) => field(7, hex("08 07"), field(2, field(1, b)))],
  ["Strings", "Simple.s", "8.8.9[1].1", "nested.nested.items[1].s", (s) => ({ nested: { nested: { items: [{ n: 300 }, { s }] } } }), (b) => field(8, field(8, field(9, hex("10 ac 02")), field(9, field(1, b))))],
  ["Strings", "Strings.singular", "8.8.1", "nested.nested.singular", (s) => ({ nested: { nested: { singular: s } } }), (b) => field(8, field(8, field(1, b)))],
  ["Strings", "Strings.by_flag", "14.2", "by_flag[0].value", (s) => ({ nested: { items: [{}] }, byFlag: { true: s } }), (b) => concat(field(8, field(9)), field(14, hex("08 01"), field(2, b)))],
  ["Strings", "Strings.last_field", "536870911", "last_field", (s) => ({ lastField: s }), (b) => field(536_870_911, b)],
  ["FarFields", "FarFields.near", "15", "near", (s) => ({ numbers: [1, 300], ratio: 2, near: s }), (b) => concat(hex("0a 03 01 ac 02 11 0000000000000040"), field(15, b))],
  ["FarFields", "FarFields.past_15", "16", "past_15", (s) => ({ past15: s }), (b) => field(16, b)],
  ["FarFields", "FarFields.past_2047", "2049[1].2048[1]", "children[1].past_2047[1]", (s) => ({ children: [{}, { past2047: ["", s] }] }), (b) => concat(field(2049), field(2049, field(2048), field(2048, b)))],
  ["FarFields", "FarFields.named", "17.1", "named[0].key", (s) => ({ named: { [s]: {} } }), (b) => field(17, field(1, b), field(2))],
  ["FarFields", "FarFields.near", "17.2.15", "named[0].value.near", (s) => ({ named: { k: { near: s } } }), (b) => field(17, key, field(2, field(15, b)))],
  ["Strings", "google.protobuf.StringValue.value", "10.1", "wrapper.value", (s) => ({ wrapper: { value: s } }), (b) => field(10, field(1, b))],
  ["Strings", "google.protobuf.Value.string_value", "11.1.2.3", "struct.fields[0].value.string_value", (s) => ({ struct: { fields: { k: { kind: { oneofKind: "stringValue", stringValue: s } } } } }), (b) => field(11, field(1, key, field(2, field(3, b))))],
  ["Strings", "google.protobuf.Any.type_url", "12.1", "any.type_url", (s) => ({ any: { typeUrl: s } }), (b) => field(12, field(1, b))],
  ["Legacy", "Legacy.name", "1", "name", (s) => ({ name: s }), (b) => field(1, b)],
];

/** With code for speed and for size. */
export function eachPlace(run) {
  for (const variant of ["speed-bigint", "size-bigint"]) {
    for (const [typeName, fieldKey, byNumber, byName, value, wire] of PLACES) {
      const type = VARIANTS[variant][typeName];
      const message = (text) => type.create(value(text));
      const key = fieldKey.startsWith("google") ? fieldKey : `fixtures.${fieldKey}`;
      run({ type, key, byNumber, byName, message, wire, context: `${byName} in ${variant}` });
    }
  }
}
