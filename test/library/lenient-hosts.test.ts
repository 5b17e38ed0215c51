// Hosts whose lenient text isn't WHATWG's, or whose Windows-1252 isn't. Each fault is one that a real host has.
import { createRequire } from "node:module";
import { bundleSource } from "@protobuf-ts-codecs/engines";
import { expect, test } from "vitest";
import { SIGNS, withGlobals } from "../support/hosts.ts";
import { WITH_TABLES } from "../support/installed.ts";
import { badBytesFrom } from "../support/mended.ts";
import { root } from "../support/project.ts";
import { randomFrom } from "../support/random.ts";
import { referenceDecode, referenceMixed, referenceWindows1252 } from "../support/reference.ts";
import { concat, field, hex, range, utf8 } from "../support/wire.ts";

const { TextDecoder: NodeDecoder, Buffer: NodeBuffer } = globalThis;
const SOURCE = 'export * from "protobuf-ts-codecs"; export { Strings } from "./support/fixtures.ts";';
const script = await bundleSource(SOURCE, `${root}test`, { globalName: "library" });
/** A fresh copy, since some probes run once for the process. */
const load = () => new Function(`${script}; return library;`)();

const right = (bytes) => new NodeDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
/** Reads the bytes that match as `wrong` says, and all else rightly. */
const except = (pattern, wrong) => (bytes) => {
  const parts = NodeBuffer.from(bytes).toString("latin1").split(pattern);
  return parts.map((part, index) => (index % 2 ? wrong(part) : right(NodeBuffer.from(part, "latin1")))).join("");
};
const markEach = (part) => "\ufffd".repeat(part.length);

const UTF8_FAULTS = {
  "drops a cut ending with no mark": except(/(\xe9[ -~]?$)/, () => ""),
  'reads c0 af as "/"': except(/(\xc0\xaf)/, () => "/"),
  "drops a leading BOM": except(/(^\xef\xbb\xbf)/, () => ""),
  "marks each byte of a cut ending": except(/(\xf0\x9f\x98?$|\xe2\x82$)/, markEach),
  "marks each byte of f0 9f before ASCII": except(/(\xf0\x9f(?=[ -~]))/, markEach),
  "drops the rest after a lead byte too near the end": except(/([\xe0-\xf4][ -~]$)/, () => "\ufffd"),
  "gives two marks for e0 ac": (bytes) =>
    createRequire(import.meta.url)("buffer/")
      .Buffer.from(bytes)
      .toString(),
};

/** It prints as native, and is right when it is `fatal`. */
function decoderThat(read, label = "utf-8") {
  class Decoder extends NodeDecoder {
    decode(bytes) {
      return this.fatal || this.encoding !== label ? super.decode(bytes) : read(bytes, this);
    }
  }
  return { Buffer: undefined, TextDecoder: Decoder.bind() };
}

function bufferWith(methods, statics = {}) {
  const prototype = Object.create(NodeBuffer.prototype, Object.getOwnPropertyDescriptors(methods));
  return { Buffer: { from: NodeBuffer.from, byteLength: NodeBuffer.byteLength, prototype, ...statics } };
}

const ENDS = ["e9 63", "e9", "c0 af", "f0 9f", "f0 9f 98", "e2 82", "f0 9f 61", "e0 ac", "e0 ac 61", "80", "ff"].map(
  hex,
);
const INPUTS = [
  ...["a".repeat(400), `\ufeff${"a".repeat(1100)}`, "я".repeat(3000)].flatMap((text) =>
    ENDS.flatMap((end) => [concat(utf8(text), end), concat(end, utf8(text))]),
  ),
  ...range(1, 60).map((seed) => badBytesFrom(randomFrom(seed))),
  ...range(0, 17).map((length) => concat(utf8("a".repeat(length)), hex("80"), utf8("a".repeat(400)))),
];
const [REPLACED, PRESERVED, MIXED, LEGACY] = [
  (bytes) => referenceDecode(bytes, "replace"),
  (bytes) => referenceDecode(bytes, "preserve"),
  referenceMixed,
  referenceWindows1252,
].map((read) => INPUTS.map(read));

function expectExactOn(host) {
  const results = withGlobals(host, () => {
    const { installCodecs, mixedTextFallback, recommendedCodec, Strings, windows1252Codec } = load();
    const options = [{ invalid: "replace" }, { invalid: "preserve" }, { fallback: mixedTextFallback() }];
    return [...options.map(recommendedCodec), windows1252Codec()].map((codec) => {
      installCodecs({ ...WITH_TABLES[3], codec });
      const inTables = Strings.fromBinary(concat(...INPUTS.map((bytes) => field(3, bytes)))).list;
      return [INPUTS.map((bytes) => codec.decode(bytes)), inTables];
    });
  });
  const wrongAt = (texts, expected) => expected.findIndex((text, index) => text !== texts[index]);
  const firstWrong = [REPLACED, PRESERVED, MIXED, LEGACY].map((expected, index) =>
    results[index].map((texts) => wrongAt(texts, expected)),
  );
  expect(firstWrong).toEqual(Array(4).fill([-1, -1]));
}

test.each(Object.keys(UTF8_FAULTS))("a host that %s gets the right text", (name) => {
  const read = UTF8_FAULTS[name];
  expect(INPUTS.some((bytes, index) => read(bytes) !== REPLACED[index])).toBe(true);
  expectExactOn(decoderThat(read));
  expectExactOn({ ...decoderThat(read), ...SIGNS.currentHermes });
  expectExactOn(
    bufferWith({
      utf8Slice(start, end) {
        return read(this.subarray(start, end));
      },
    }),
  );
});

test.each([
  ["reads Latin-1", (bytes) => NodeBuffer.from(bytes).toString("latin1")],
  ["drops a leading ff", (bytes) => referenceWindows1252(bytes[0] === 0xff ? bytes.subarray(1) : bytes)],
  ["is wrong for 80 as the ninth byte", (bytes) => referenceWindows1252(bytes).replace(/^([ -~]{8})€/, "$1\x80")],
])("a decoder for Windows-1252 that %s gets the right text", (_, read) => {
  expect(INPUTS.some((bytes, index) => read(bytes) !== LEGACY[index])).toBe(true);
  expectExactOn(decoderThat(read, "windows-1252"));
});

const asLatin1At = (indexIn) => (bytes) => {
  const [text, at] = [referenceWindows1252(bytes), indexIn(bytes)];
  return at < bytes.length ? text.slice(0, at) + String.fromCharCode(bytes[at]) + text.slice(at + 1) : text;
};

test.each([
  ["copies the first byte of a last, partial word", asLatin1At(({ length }) => length & ~7), range(1, 300)],
  ["goes wrong only past 4,000 bytes", asLatin1At(({ length }) => Math.max(4000, length - 1)), [4000, 4001, 9000]],
])("a decoder for Windows-1252 that %s gets the right text at every length", (_, read, lengths) => {
  const inputs = lengths.map((length) => concat(utf8("a".repeat(length - 1)), hex("80")));
  const expected = inputs.map(referenceWindows1252);
  expect(inputs.map(read)).not.toEqual(expected);
  for (const signs of [{}, SIGNS.currentHermes]) {
    const codecs = withGlobals({ ...decoderThat(read, "windows-1252"), ...signs }, () => {
      const { mixedTextFallback, recommendedCodec, windows1252Codec } = load();
      return [windows1252Codec(), recommendedCodec({ fallback: mixedTextFallback() })];
    });
    for (const { decode } of codecs) expect(inputs.map(decode)).toEqual(expected);
  }
});

test("a host that cuts text short only past 5,000 bytes gets the right text", () => {
  const read = (bytes) => right(bytes.length > 5000 ? bytes.subarray(0, 100) : bytes);
  expectExactOn(decoderThat(read));
  expectExactOn(
    bufferWith({
      utf8Slice(start, end) {
        return read(this.subarray(start, end));
      },
    }),
  );
});

test("a Buffer that mends lone surrogates in UTF-16 isn't given escapes", () => {
  expectExactOn(
    bufferWith({
      ucs2Slice(start, end) {
        return NodeBuffer.prototype.ucs2Slice.call(this, start, end).toWellFormed();
      },
    }),
  );
});

test.each([-1, 1, -3, 2 ** 32, Number.NaN])("a host's count that is off by %d changes no result", (error) => {
  expectExactOn(bufferWith({}, { byteLength: (text) => NodeBuffer.byteLength(text) + error }));
});

test("a decoder that refuses shared memory, as browsers' do, loses no text", () => {
  const refusingShared = (bytes) => (bytes.buffer instanceof SharedArrayBuffer ? bytes.refused() : right(bytes));
  const codec = withGlobals(decoderThat(refusingShared), () => load().recommendedCodec({ invalid: "preserve" }));
  const inShared = (bytes) => new Uint8Array(new SharedArrayBuffer(bytes.length)).map((_, index) => bytes[index]);
  expect(INPUTS.findIndex((bytes, index) => codec.decode(inShared(bytes)) !== PRESERVED[index])).toBe(-1);
});
