import { BinaryReader, BinaryWriter } from "@protobuf-ts/runtime";
import { createBinaryOptions } from "protobuf-ts-codecs";
import { VARIANTS } from "../support/fixtures.ts";
import { eachPlace } from "../support/places.ts";
import { referenceDecode, referenceEncode } from "../support/reference.ts";
import { BAD_SEQUENCES, GOOD_TEXTS, LONE_SURROGATES } from "../support/samples.ts";
import { concat, field, hex, utf8 } from "../support/wire.ts";
import { check, eachCodec, outcome, same, sampled } from "./harness.ts";

check("good and bad bytes read right in every position", () => {
  let turn = 0;
  const inputs = [...GOOD_TEXTS.map(utf8), ...BAD_SEQUENCES.map(({ bytes }) => bytes)];
  eachCodec((codec, policy) => {
    const options = createBinaryOptions(codec);
    eachPlace(({ type, message, wire, context }) => {
      const marked = wire([0xfe]);
      const bytesAfter = marked.length - 1 - marked.lastIndexOf(0xfe);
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
    eachPlace(({ type, message, wire, context }) => {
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
