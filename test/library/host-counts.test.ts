// Each answer that the library takes from a host, made wrong in turn: always, and only for text that no probe holds.
import { createBinaryOptions, isValidUtf8, isWellFormed, recommendedCodec, toWellFormed } from "protobuf-ts-codecs";
import { expect, onTestFinished, test } from "vitest";
import { outcome } from "../suite/harness.ts";
import { Simple } from "../support/fixtures.ts";
import { SIGNS, withGlobals } from "../support/hosts.ts";
import { WITH_TABLES, whileInstalled } from "../support/installed.ts";
import { referenceDecode, referenceEncode } from "../support/reference.ts";
import { concat, field, utf8 } from "../support/wire.ts";

const { TextEncoder: NodeEncoder, Buffer: NodeBuffer } = globalThis;
const LONG = 2 ** 18;
const TEXTS = [
  "é".repeat(70),
  "x".repeat(2000),
  "語a".repeat(1000),
  `\ud83d${"x".repeat(LONG)}`,
  `${"x".repeat(LONG)}語`,
].map((text) => `${text}END`);
const CASES = ["replace", "throw"].flatMap((invalid) =>
  TEXTS.map((text) => [invalid, text, referenceEncode(text, invalid)]),
);

function expectExact(host) {
  for (const [invalid, s, bytes] of CASES) {
    let faults = 0;
    for (const onInvalid of [undefined, () => faults++]) {
      const codec = withGlobals(host, () => recommendedCodec({ invalid, onInvalid }));
      const results = [
        () => field(1, codec.encode(s)),
        () => Simple.toBinary({ s, n: 0 }, createBinaryOptions(codec)),
        () => whileInstalled({ ...WITH_TABLES[0], codec }, () => Simple.toBinary({ s, n: 0 })),
      ].map(outcome);
      const expected = bytes.length ? field(1, bytes) : bytes;
      for (const result of results)
        expect(result.length ? NodeBuffer.compare(result, expected) : result).toEqual(bytes.length ? 0 : bytes);
    }
    expect(faults).toBe(invalid === "replace" && s[0] === "\ud83d" ? 3 : 0);
  }
}

function bufferWith({ byteLength = NodeBuffer.byteLength, utf8Write = NodeBuffer.prototype.utf8Write }) {
  return {
    Buffer: {
      from: NodeBuffer.from,
      byteLength,
      prototype: Object.create(NodeBuffer.prototype, { utf8Write: { value: utf8Write } }),
    },
  };
}

function encoderWith(key, wrong) {
  class Encoder extends NodeEncoder {
    encodeInto(text, target) {
      const answer = super.encodeInto(text, target);
      return { ...answer, [key]: wrong(answer[key], text) };
    }
  }
  return { Buffer: undefined, TextEncoder: Encoder };
}

const ANSWERS = {
  "Buffer.byteLength": (wrong) => bufferWith({ byteLength: (text) => wrong(NodeBuffer.byteLength(text), text) }),
  "utf8Write's count": (wrong) =>
    bufferWith({
      utf8Write(text, at, room) {
        return wrong(NodeBuffer.prototype.utf8Write.call(this, text, at, room), text);
      },
    }),
  "the room that utf8Write uses": (wrong) =>
    bufferWith({
      utf8Write(text, at, room) {
        return NodeBuffer.prototype.utf8Write.call(
          this,
          text,
          at,
          Math.min(room, wrong(NodeBuffer.byteLength(text), text)),
        );
      },
    }),
  "encodeInto's read": (wrong) => encoderWith("read", wrong),
  "encodeInto's written": (wrong) => encoderWith("written", wrong),
  "transcode's length": (wrong) => {
    const { transcode, isAscii } = process.getBuiltinModule("buffer");
    const cut = (bytes, from, to) => {
      const whole = transcode(bytes, from, to);
      return to === "utf8" ? whole.subarray(0, wrong(whole.length, whole.toString())) : whole;
    };
    return {
      process: {
        versions: process.versions,
        getBuiltinModule: () => ({ transcode: cut, isAscii: (bytes) => !isAscii(bytes) }),
      },
    };
  },
};

const MISTAKES = {
  "one short": (count) => count - 1,
  "one over": (count) => count + 1,
  half: (count) => count >> 1,
  "far over": (count) => count + 2 ** 32,
  missing: () => undefined,
};

test.each(Object.keys(ANSWERS).flatMap((answer) => Object.keys(MISTAKES).map((mistake) => [answer, mistake])))(
  "%s, %s, changes no result",
  (answer, mistake) => {
    const wrong = MISTAKES[mistake];
    // Short of a measure to compare with, a count that is one over can end on an old byte that looks right.
    const from = mistake === "one over" ? LONG : 0;
    expectExact(ANSWERS[answer](wrong));
    expectExact(ANSWERS[answer]((count, text) => (text.endsWith("END") && text.length > from ? wrong(count) : count)));
  },
);

test.each([true, false, undefined])("well-formedness that is always %s changes no result", (answer) => {
  const before = { isWellFormed: String.prototype.isWellFormed, toWellFormed: String.prototype.toWellFormed };
  onTestFinished(() => Object.assign(String.prototype, before));
  Object.assign(String.prototype, { isWellFormed: () => answer, toWellFormed: () => "" });
  expectExact({});
  expect([isWellFormed("a"), isWellFormed("\ud800"), toWellFormed("a\ud800")]).toEqual([true, false, "a\ufffd"]);
});

const withModule = (changes, signs) => ({
  ...signs,
  process: {
    versions: { node: "20.20.0" },
    getBuiltinModule: () => ({ ...process.getBuiltinModule("buffer"), ...changes }),
  },
});

test.each(Object.keys(MISTAKES))("on Deno, a byteLength that is %s changes no result", (mistake) => {
  const byteLength = (text) => MISTAKES[mistake](NodeBuffer.byteLength(text));
  expectExact(withModule({ Buffer: { byteLength } }, SIGNS.deno));
});

test.each([
  ["is always true", () => true],
  ["is always false", () => false],
  ["is missing", undefined],
  ["passes surrogates", (bytes) => isValidUtf8(bytes, { surrogates: true })],
  ["ignores a view's offset", (bytes) => isValidUtf8(new Uint8Array(bytes.buffer, 0, bytes.length))],
])("an isUtf8 that %s changes no result, and no choice of a codec", (_, isUtf8) => {
  const text = `${"a".repeat(999)}\ufffd`;
  const inputs = [[], [0xed, 0xa0, 0x80]].map((end) => concat(utf8(text), end));
  for (const signs of [{}, SIGNS.deno]) {
    for (const invalid of ["throw", "preserve"]) {
      const [codec, usual] = [{ isUtf8 }, {}].map((changes) =>
        withGlobals(withModule(changes, signs), () => recommendedCodec({ invalid })),
      );
      expect([codec.name, ...inputs.map((bytes) => outcome(() => codec.decode(bytes)))]).toEqual([
        usual.name,
        ...inputs.map((bytes) => referenceDecode(bytes, invalid)),
      ]);
    }
  }
});

test.each([{}, SIGNS.deno])("a sandbox that refuses node:buffer still has its Encoding API used (%#)", (signs) => {
  const getBuiltinModule = () => {
    throw new Error("Not supported in the Edge Runtime");
  };
  expect(withGlobals({ ...signs, process: { getBuiltinModule } }, recommendedCodec).name).toBe("textDecoderCodec");
});
