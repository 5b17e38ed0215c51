import { createBinaryOptions, windows1252Codec, withBinaryOptions } from "protobuf-ts-codecs";
import { Simple, Strings } from "../support/fixtures.ts";
import { BAD_SEQUENCES, GOOD_TEXTS } from "../support/samples.ts";
import { concat, field, hex, range, utf8 } from "../support/wire.ts";
import { check, eachCodec, fails, outcome, same } from "./harness.ts";

const legacy = windows1252Codec();

check("windows1252Codec reads every byte as the WHATWG table has it, and writes it back", () => {
  same(Simple.fromBinary(hex("0a 08 35 80 20 69 74 92 73 21"), createBinaryOptions(legacy)).s, "5€ it’s!");
  const from80 = `20ac 81 201a 192 201e 2026 2020 2021 2c6 2030 160 2039 152 8d 17d 8f
    90 2018 2019 201c 201d 2022 2013 2014 2dc 2122 161 203a 153 9d 17e 178`;
  const points = [
    ...range(0, 0x7f),
    ...from80.split(/\s+/).map((digits) => Number.parseInt(digits, 16)),
    ...range(0xa0, 0xff),
  ];
  for (const repeats of [0, 1, 17]) {
    const text = String.fromCharCode(...points).repeat(repeats);
    const bytes = new Uint8Array(256 * repeats).map((_, index) => index);
    same([legacy.decode(bytes), legacy.encode(text)], [text, bytes]);
  }
  same([legacy.decode(), legacy.encode(), legacy.name], ["", hex(""), "windows1252Codec"]);
});

check("a character outside Windows-1252 is a RangeError with its index and its field", () => {
  const problem = "The character at index 2 is not in Windows-1252.";
  for (const character of ["\x80", "\x9f", "\u0100", "\u20ad", "\uffff", "😀", "\udcff"])
    fails(() => legacy.encode(`a€${character}`), "RangeError", problem);
  const Bound = withBinaryOptions(Strings, {}, { fields: { "fixtures.Simple": legacy } });
  const write = () => Bound.toBinary(Strings.create({ items: [{}, { s: "a€語" }] }), createBinaryOptions(legacy));
  fails(write, "RangeError", `${problem} The string is at items[1].s in fixtures.Strings.`);
});

check("a fallback reads, whole, each string that isn't UTF-8, and no other", () => {
  eachCodec((plain, invalid, factory) => {
    const heard = [];
    const codec = factory({ invalid, fallback: legacy, onInvalid: (fault) => heard.push(fault) });
    const options = createBinaryOptions(codec);
    for (const padding of ["", "é".repeat(500)]) {
      for (const text of GOOD_TEXTS) same(codec.decode(utf8(padding + text)), padding + text);
      for (const { bytes, reason } of BAD_SEQUENCES) {
        const whole = concat(utf8(padding), bytes);
        const wire = field(3, whole);
        same(Strings.fromBinary(wire, options).list, [legacy.decode(whole)]);
        same(heard.splice(0), [
          { direction: "read", reason, offset: wire.length - bytes.length, fieldNumber: 3, path: "3" },
        ]);
      }
    }
    same(
      outcome(() => codec.encode("é\udcff")),
      outcome(() => plain.encode("é\udcff")),
    );
  });
});

check("a fallback with no decode is refused when the codec is made", () => {
  eachCodec(
    (_codec, _policy, factory) => {
      for (const fallback of [{}, null, "latin1", windows1252Codec, { encode: legacy.encode }]) {
        fails(
          () => factory({ fallback }),
          "TypeError",
          "The fallback has no decode(). Expected a codec, such as the result of windows1252Codec()",
        );
      }
    },
    ["throw"],
  );
});
