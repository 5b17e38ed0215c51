// `fields`, and faults that nobody hears of, stay in the tables.
import {
  binaryOptions,
  createBinaryOptions,
  pureJsCodec,
  recommendedCodec,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { Simple, Strings } from "../support/fixtures.ts";
import { countingGenerated, WITH_TABLES, whileInstalled } from "../support/installed.ts";
import { eachPlace } from "../support/places.ts";
import { concat, field, hex, range, utf8 } from "../support/wire.ts";
import { check, fails, same, sampled } from "./harness.ts";

/** A codec, bad bytes, their text, and the bytes that it is written as. */
const lenientCases = () => [
  [recommendedCodec({ invalid: "replace" }), "61 ff", "a\ufffd", "61 ef bf bd"],
  [pureJsCodec(), "e2 82", "\ufffd", "ef bf bd"],
  [recommendedCodec({ invalid: "preserve" }), "61 ff", "a\udcff", "61 ff"],
  [recommendedCodec({ invalid: "wtf8" }), "ed a0 80", "\ud800", "ed a0 80"],
  [recommendedCodec({ fallback: windows1252Codec() }), "61 80", "a€", "61 e2 82 ac"],
  [recommendedCodec({ fallback: windows1252Codec() }), "ef bf bd", "\ufffd", "ef bf bd"],
];

function generatedCallsUnder(settings, run) {
  return WITH_TABLES.map((tables) => whileInstalled({ ...tables, ...settings }, () => countingGenerated(run)));
}

check("a bad string under each lenient policy, and a type with fields, never reach the generated code", () => {
  const cases = lenientCases();
  let turn = 0;
  eachPlace(({ type, key, message, wire, context }) => {
    for (const [codec, bad, text, written] of sampled(
      [...cases, [windows1252Codec(), "61 80", "a€", "61 80"]],
      turn++,
    )) {
      const fields = { [key]: codec };
      const roundTrip = (each) => () =>
        same(
          [each.fromBinary(wire(hex(bad))), each.toBinary(message(text))],
          [message(text), wire(hex(written))],
          context,
        );
      same(generatedCallsUnder({ types: [type], fields }, roundTrip(type)), [0, 0, 0, 0], context);
      same(
        generatedCallsUnder({}, roundTrip(withBinaryOptions(type, binaryOptions, { fields }))),
        [0, 0, 0, 0],
        context,
      );
      if (codec.name !== "windows1252Codec")
        same(generatedCallsUnder({ codec }, roundTrip(type)), [0, 0, 0, 0], context);
    }
  });
});

check("bad strings anywhere among many batches leave the others as they are", () => {
  const codec = recommendedCodec({ invalid: "preserve" });
  const odd = ["\udcff", "é\udc80é", "\ufffd", "я\0\udcfe", "\udcff".repeat(300)];
  const everywhere = [1, 2, 255, 256, 700].map((every) =>
    range(0, 1499).map((index) =>
      index % every < 1 ? odd[index % odd.length] : `${index}я`.repeat(index % 7 ? 3 : 70),
    ),
  );
  for (const list of sampled(everywhere)) {
    const message = Strings.create({ list, lastField: "end" });
    const wire = Strings.toBinary(message, createBinaryOptions(codec));
    const roundTrip = () => same([Strings.fromBinary(wire), Strings.toBinary(message)], [message, wire]);
    same(generatedCallsUnder({ codec }, roundTrip), [0, 0, 0, 0]);
    same(
      generatedCallsUnder({ types: [Strings], fields: { "fixtures.Strings.list": codec } }, roundTrip),
      [0, 0, 0, 0],
    );
  }
});

check("a fault that is heard of, and a custom codec, go by the generated code, and are heard once", () => {
  let heard = 0;
  const hear = (result) => () => {
    heard++;
    return result;
  };
  const wire = field(1, hex("ff"));
  for (const codec of [
    recommendedCodec({ invalid: "replace", onInvalid: hear() }),
    recommendedCodec({ fallback: { decode: hear("?") } }),
    recommendedCodec({ fallback: pureJsCodec({ onInvalid: hear() }) }),
    { decode: hear("?") },
  ]) {
    for (const settings of [{ codec }, { types: [Simple], fields: { "fixtures.Simple.s": codec } }]) {
      heard = 0;
      same([generatedCallsUnder(settings, () => Simple.fromBinary(wire)), heard], [[1, 1, 1, 1], 4]);
      // This one is cut short after its string, so a table that had called would make it twice.
      const cutShort = "premature EOF: the value at offset 4 runs past the end, at 4";
      generatedCallsUnder(settings, () =>
        fails(() => Simple.fromBinary(concat(wire, hex("10"))), "RangeError", cutShort),
      );
      same(heard, 8);
    }
  }
});

check("a field's codec that is spied on later gets its strings, and the table returns with its own method", () => {
  const codec = recommendedCodec({ invalid: "replace" });
  const { decode } = codec;
  const read = () => Simple.fromBinary(field(1, utf8("a"))).s;
  whileInstalled({ ...WITH_TABLES[0], types: [Simple], fields: { "fixtures.Simple.s": codec } }, () => {
    same(read(), "a");
    codec.decode = () => "spied";
    same(read(), "spied");
    codec.decode = decode;
    same(countingGenerated(read), 0);
  });
});
