import { BinaryReader, BinaryWriter } from "@protobuf-ts/runtime";
import { createBinaryOptions } from "protobuf-ts-codecs";
import { VARIANTS } from "../support/fixtures.ts";
import { referenceDecode, referenceEncode } from "../support/reference.ts";
import { BAD_SEQUENCES, GOOD_TEXTS, LONE_SURROGATES } from "../support/samples.ts";
import { concat, field, hex, utf8 } from "../support/wire.ts";
import { check, eachCodec, outcome, same, sampled } from "./harness.ts";

const key = field(1, utf8("k"));
const structOf = (text) => ({ fields: { k: { kind: { oneofKind: "stringValue", stringValue: text } } } });

/** For each place that a string can be: the message and its wire data. */
const POSITIONS = {
  singular: [(text) => ({ singular: text }), (bytes) => field(1, bytes)],
  optional: [(text) => ({ maybe: text }), (bytes) => field(2, bytes)],
  repeated: [(text) => ({ list: ["", text] }), (bytes) => concat(field(3), field(3, bytes))],
  oneof: [(text) => ({ choice: { oneofKind: "chosen", chosen: text } }), (bytes) => field(4, bytes)],
  "map key": [(text) => ({ dictionary: { [text]: "" } }), (bytes) => field(6, field(1, bytes), field(2)), 2],
  "map value": [(text) => ({ dictionary: { k: text } }), (bytes) => field(6, key, field(2, bytes))],
  nested: [(text) => ({ nested: { items: [{ s: text }] } }), (bytes) => field(8, field(9, field(1, bytes)))],
  wrapper: [(text) => ({ wrapper: { value: text } }), (bytes) => field(10, field(1, bytes))],
  Struct: [(text) => ({ struct: structOf(text) }), (bytes) => field(11, field(1, key, field(2, field(3, bytes))))],
  Any: [(text) => ({ any: { typeUrl: text } }), (bytes) => field(12, field(1, bytes))],
  "last field number": [(text) => ({ lastField: text }), (bytes) => field(536_870_911, bytes)],
  proto2: [(text) => ({ name: text }), (bytes) => field(1, bytes)],
};

function eachPosition(run) {
  for (const variant of ["speed-bigint", "size-bigint"]) {
    for (const [name, [message, wire, bytesAfter = 0]] of Object.entries(POSITIONS)) {
      const type = VARIANTS[variant][name === "proto2" ? "Legacy" : "Strings"];
      run({ type, message: (text) => type.create(message(text)), wire, bytesAfter, context: `${name} in ${variant}` });
    }
  }
}

check("good and bad bytes read right in every position", () => {
  let turn = 0;
  const inputs = [...GOOD_TEXTS.map(utf8), ...BAD_SEQUENCES.map(({ bytes }) => bytes)];
  eachCodec((codec, policy) => {
    const options = createBinaryOptions(codec);
    eachPosition(({ type, message, wire, bytesAfter, context }) => {
      for (const bytes of sampled(inputs, turn++)) {
        const text = referenceDecode(bytes, policy);
        const input = wire(bytes);
        const start = input.length - bytesAfter - bytes.length;
        const expected = typeof text === "string" ? message(text) : { offset: start + text.offset };
        same(
          outcome(() => type.fromBinary(input, options)),
          expected,
          context,
        );
      }
    });
  });
});

check("good text and lone surrogates write right in every position", () => {
  eachCodec((codec, policy) => {
    const options = createBinaryOptions(codec);
    eachPosition(({ type, message, wire, context }) => {
      for (const text of [...GOOD_TEXTS, ...LONE_SURROGATES]) {
        const bytes = referenceEncode(text, policy);
        same(
          outcome(() => type.toBinary(message(text), options)),
          "offset" in bytes ? bytes : wire(bytes),
          context,
        );
      }
    });
  });
});

check("each codec works inside the stock reader and writer, which keeps what encode returns", () => {
  const { Strings } = VARIANTS["speed-bigint"];
  eachCodec((codec, policy) => {
    const options = {
      readerFactory: (bytes) => new BinaryReader(bytes, codec),
      writerFactory: () => new BinaryWriter(codec),
    };
    const list = ["aa", "bb", "", "\ufeff😀".repeat(500)];
    const wire = concat(...list.map((text) => field(3, utf8(text))));
    same(Strings.toBinary(Strings.create({ list }), options), wire);
    same(Strings.fromBinary(wire, options).list, list);
    same(
      outcome(() => Strings.fromBinary(hex("0a 02 4d fc"), options).singular),
      referenceDecode(hex("4d fc"), policy),
    );
  });
});
