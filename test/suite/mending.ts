// The fast paths for bad text, and `mixedTextFallback`.
import { mixedTextFallback, recommendedCodec, windows1252Codec } from "protobuf-ts-codecs";
import { Strings } from "../support/fixtures.ts";
import { countingGenerated, WITH_TABLES, whileInstalled } from "../support/installed.ts";
import { misreadingAt } from "../support/mended.ts";
import { referenceMixed } from "../support/reference.ts";
import { concat, field, hex, range, utf8 } from "../support/wire.ts";
import { check, same, sampled } from "./harness.ts";

check("each fast path for bad text gives the reference's result, on both sides of each threshold", () => {
  for (const seed of sampled(range(1, 600))) same(misreadingAt(seed), undefined);
});

check("mixedTextFallback tells cut text from Windows-1252", () => {
  const { decode } = recommendedCodec({ invalid: "replace", fallback: mixedTextFallback() });
  const cases = {
    "47 72 c3 bc c3": "Grü\ufffd",
    "47 72 fc df 65": "Grüße",
    "c3 bc 20 80": "ü €",
    "e8 aa 9e f0 9f 98": "語\ufffd",
    "fc c3 bc c3": "üüÃ",
    "6a 6f 62 20 f0 9f 98": "job \ufffd",
    "6a 6f 62 20 f0 9f": "job \ufffd",
    "64 6f 6e e2 80": "don\ufffd",
    "d0 b5 d1 2e 2e 2e": "е\ufffd...",
    "d0 b5 d1 e2 80 a6": "е\ufffd…",
    "61 e2 9a": "aâš",
    "61 e9 2e 2e 2e": "aé...",
    // The two guesses that the manual says are wrong.
    "47 72 c3": "GrÃ",
    "c9 92 e9": "ɒ\ufffd",
  };
  for (const [bytes, text] of Object.entries(cases)) same(decode(hex(bytes)), text, bytes);
  same([mixedTextFallback().name, Object.keys(mixedTextFallback())], ["mixedTextFallback", ["name", "decode"]]);
});

check("mixedTextFallback follows its rule for every sequence of up to three boundary bytes, at both ends", () => {
  const values = Array.from(hex("41 7f 80 8f 90 9f a0 bf c0 c1 c2 df e0 e2 ed ef f0 f1 f4 f5 ff"), (byte) => [byte]);
  const longer = (sequences) => sequences.flatMap((sequence) => values.map((value) => sequence.concat(value)));
  const codecs = [mixedTextFallback(), recommendedCodec({ fallback: mixedTextFallback() })];
  const [short, long] = [
    ["", "a", "é"],
    ["a".repeat(70), "я".repeat(40)],
  ].map((texts) => texts.map(utf8));
  const ellipses = ["...", "…"].map(utf8);
  sampled([...values, ...longer(values), ...longer(longer(values))]).forEach((sequence, index) => {
    for (const text of [...short, long[index % 2]]) {
      for (const bytes of [
        concat(sequence, text),
        concat(text, sequence),
        concat(text, sequence, ellipses[index % 2]),
      ]) {
        const expected = referenceMixed(bytes);
        for (const { decode } of codecs) if (decode(bytes) !== expected) same(decode(bytes), expected, bytes.join());
      }
    }
  });
});

check("a legacy codec for the whole call, and the mixed fallback, stay in the tables", () => {
  const bytes = concat(utf8("a".repeat(300)), hex("80 fc"));
  const wire = concat(
    field(1, hex("80")),
    field(3, bytes),
    field(3),
    field(6, field(1, hex("fc")), field(2, hex("61"))),
  );
  const message = Strings.create({ singular: "€", list: [`${"a".repeat(300)}€ü`, ""], dictionary: { ü: "a" } });
  const beside = { types: [Strings], fields: { "fixtures.Strings.maybe": recommendedCodec() } };
  const withUtf8 = concat(wire.subarray(0, 3), field(2, utf8("é")), wire.subarray(3));
  for (const tables of WITH_TABLES) {
    const countUnder = (settings, run) => whileInstalled({ ...tables, ...settings }, () => countingGenerated(run));
    const counts = [
      countUnder({ codec: windows1252Codec() }, () =>
        same([Strings.fromBinary(wire), Strings.toBinary(message)], [message, wire]),
      ),
      countUnder({ codec: windows1252Codec(), ...beside }, () => {
        const read = Strings.fromBinary(withUtf8);
        same([read.maybe, Strings.toBinary(read)], ["é", withUtf8]);
      }),
      countUnder({ codec: recommendedCodec({ fallback: mixedTextFallback() }) }, () =>
        same(Strings.fromBinary(wire), message),
      ),
    ];
    same(counts, [0, 0, 0]);
  }
});
