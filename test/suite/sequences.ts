import {
  createReaderFactory,
  createWriterFactory,
  encodedLength,
  isValidUtf8,
  isWellFormed,
  recommendedCodec,
  toWellFormed,
} from "protobuf-ts-codecs";
import { POLICIES, referenceDecode, referenceEncode } from "../support/reference.ts";
import { BAD_SEQUENCES, GOOD_TEXTS, LONE_SURROGATES, THRESHOLDS } from "../support/samples.ts";
import { concat, hex, range, utf8, varint } from "../support/wire.ts";
import { check, eachCodec, outcome, same, sampled } from "./harness.ts";

const around = (length) => range(length - 5, length + 1);

/** ASCII of every length to 300, and ASCII and wide text on both sides of every threshold, in bytes and in units. */
function paddings() {
  const nearThresholds = THRESHOLDS.flatMap(around);
  return [
    ...[...range(0, 300), ...nearThresholds.filter((length) => length > 300)].map((length) => "a".repeat(length)),
    ...nearThresholds.map((length) => "a".repeat(length % 3) + "語".repeat(length / 3)),
    ...THRESHOLDS.filter((length) => length < 4096)
      .flatMap(around)
      .map((length) => "я".repeat(length)),
  ].map((text, index) => ({ text, bytes: utf8(text), index }));
}

check("every bad sequence reads right at every padding", () => {
  const padded = paddings();
  let turn = 0;
  eachCodec((codec, policy) => {
    const readerFactory = createReaderFactory(codec);
    for (const { bytes, name } of [
      ...BAD_SEQUENCES,
      ...GOOD_TEXTS.map((text) => ({ name: text, bytes: utf8(text) })),
    ]) {
      const alone = referenceDecode(bytes, policy);
      sampled(padded, turn++).forEach(({ index, ...padding }) => {
        // The padding takes turns before and after, and continuation bytes lie just outside the string.
        const isBefore = index < 308 || (index + bytes.length) % 2 === 0;
        const prefix = varint(padding.bytes.length + bytes.length);
        const wire = isBefore
          ? concat(prefix, padding.bytes, bytes, [128, 128, 128])
          : concat(prefix, bytes, padding.bytes, [128]);
        const expected =
          typeof alone === "string"
            ? isBefore
              ? padding.text + alone
              : alone + padding.text
            : { offset: prefix.length + alone.offset + (isBefore ? padding.bytes.length : 0) };
        same(
          outcome(() => readerFactory(wire).string()),
          expected,
          `${name} beside ${padding.bytes.length} bytes`,
        );
      });
    }
  });
});

check("every lone surrogate writes right at every padding", () => {
  const padded = paddings();
  let turn = 0;
  eachCodec((codec, policy) => {
    const writerFactory = createWriterFactory(codec);
    for (const text of [...LONE_SURROGATES, ...GOOD_TEXTS]) {
      const alone = referenceEncode(text, policy);
      sampled(padded, turn++).forEach(({ index, ...padding }) => {
        const after = index % 2 ? "z" : "";
        const expected =
          "offset" in alone
            ? { offset: padding.text.length + alone.offset }
            : concat(padding.bytes, alone, utf8(after));
        same(
          outcome(() => codec.encode(padding.text + text + after)),
          expected,
          `after ${padding.text.length} units`,
        );
        // The writer has thresholds of its own.
        same(
          outcome(() =>
            writerFactory()
              .string(padding.text + text + after)
              .finish(),
          ),
          "offset" in expected ? expected : concat(varint(expected.length), expected),
          `written after ${padding.text.length} units`,
        );
      });
    }
  });
});

check("all sequences of one and two bytes, and the boundaries of three and four, agree with the reference", () => {
  const edges = [0x00, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xff];
  const tails = [0x7f, 0x80, 0xbf, 0xc0];
  const extend = (heads, bytes) => heads.flatMap((head) => bytes.map((byte) => [...head, byte]));
  const ones = extend([[]], range(0, 255));
  const threes = extend(extend(ones.slice(0xdf), edges), tails);
  const sequences = sampled([...ones, ...extend(ones, range(0, 255)), ...threes, ...extend(threes, tails)]).map(
    (bytes) => new Uint8Array(bytes),
  );
  for (const policy of POLICIES) {
    const expected = sequences.map((bytes) => referenceDecode(bytes, policy));
    // One by one they all take the same loop. Joined, they reach each codec's own route.
    const joined = new Uint8Array(sequences.flatMap((bytes) => [...bytes, 0x20]));
    const isTotal = policy === "replace" || policy === "preserve";
    eachCodec(
      (codec, _, factory) => {
        if (isTotal) same(codec.decode(joined), `${expected.join(" ")} `);
        if (factory !== recommendedCodec) return;
        sequences.forEach((bytes, index) => {
          same(
            outcome(() => codec.decode(bytes)),
            expected[index],
            bytes,
          );
          if (!isTotal)
            same(isValidUtf8(bytes, { surrogates: policy === "wtf8" }), typeof expected[index] === "string", bytes);
        });
      },
      [policy],
    );
  }
});

check("all 1,112,064 scalar values round trip", () => {
  const blocks = range(0, 0x10ffff >> 11).filter((block) => block !== 0xd800 >> 11);
  same(blocks.length * 2048, 1_112_064);
  const texts = sampled(blocks).map((block) => String.fromCodePoint(...range(block * 2048, block * 2048 + 2047)));
  const encoded = texts.map(utf8);
  eachCodec(
    (codec) => {
      texts.forEach((text, index) => {
        same(codec.encode(text), encoded[index]);
        same(codec.decode(encoded[index]), text);
      });
    },
    ["throw"],
  );
  same(
    texts.map(encodedLength),
    encoded.map((bytes) => bytes.length),
  );
});

check("an emoji is exact across every chunk boundary, in good text and in bad", () => {
  eachCodec(
    (codec) => {
      for (const length of [4096, 8192, 65_536].flatMap((boundary) => range(boundary - 4, boundary + 3))) {
        const ascii = new Uint8Array(length).fill(0x61);
        const text = `${"a".repeat(length)}😀😀z`;
        const bytes = concat(ascii, utf8("😀😀z"));
        same(codec.decode(bytes), text, length);
        same(codec.encode(text), bytes, length);
        same(codec.decode(concat(bytes, hex("ff"))), `${text}\udcff`, length);
      }
    },
    ["preserve"],
  );
});

check("text long enough to be measured first is exact, wherever its pieces end", () => {
  const length = 2 ** 18;
  const plain = new Uint8Array(length).fill(0x61);
  const cases = [
    ...["", "a", "é", "😀", "\udcff"].flatMap((piece) =>
      [0, 2 ** 16 - 1].map((index) => ({ piece, index, count: length })),
    ),
    // The longest text that isn't measured, and the shortest that is.
    ...LONE_SURROGATES.flatMap((piece) =>
      [0, 1].map((over) => ({ piece, index: 1, count: length - piece.length + over })),
    ),
  ];
  let turn = 0;
  eachCodec((codec, policy) => {
    for (const { piece, index, count } of sampled(cases, turn++)) {
      const text = "a".repeat(index) + piece + "a".repeat(count - index);
      const alone = referenceEncode(piece, policy);
      const expected =
        "offset" in alone ? { offset: index } : concat(plain.subarray(0, index), alone, plain.subarray(index, count));
      same(
        outcome(() => codec.encode(text)),
        expected,
        `${piece} at ${index}`,
      );
      if ("offset" in alone || index > 0) continue;
      same(
        createWriterFactory(codec)().string(text).bool(true).finish(),
        concat(varint(expected.length), expected, [1]),
      );
    }
  });
});

check("runs of one character are exact at every short length, and around the scratch array's size", () => {
  eachCodec(
    (codec) => {
      for (const character of ["\x80", "語", "😀"]) {
        for (const count of [...range(1, 70), ...range(5460, 5463)]) {
          const text = character.repeat(count);
          const bytes = utf8(text);
          same(codec.encode(text), bytes, count);
          same(codec.decode(bytes), text, count);
        }
      }
      for (const count of range(0, 70)) {
        const text = String.fromCharCode(...range(48, 47 + count));
        same(codec.decode(utf8(text)), text);
      }
    },
    ["throw"],
  );
});

check("isWellFormed and toWellFormed agree with the reference", () => {
  const pieces = ["", ...GOOD_TEXTS, ...LONE_SURROGATES];
  for (const text of pieces.flatMap((first) => pieces.map((second) => first + second))) {
    const replaced = referenceEncode(text, "replace");
    same(isWellFormed(text), !("offset" in referenceEncode(text, "throw")), text);
    same(toWellFormed(text), referenceDecode(replaced, "throw"));
    same(encodedLength(text), replaced.length);
  }
});
