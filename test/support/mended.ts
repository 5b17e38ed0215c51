// One seeded case of: each fast path for bad text gives the reference's result, and finds the same first fault.
import {
  bufferCodec,
  createBinaryOptions,
  mixedTextFallback,
  pureJsCodec,
  recommendedCodec,
  textDecoderCodec,
  windows1252Codec,
} from "protobuf-ts-codecs";
import { Strings } from "./fixtures.ts";
import { inSomeForm } from "./forms.ts";
import { EVERY_WAY, whileInstalled } from "./installed.ts";
import { pick, randomFrom } from "./random.ts";
import { POLICIES, referenceDecode, referenceEncode, referenceMixed, referenceWindows1252 } from "./reference.ts";
import { BAD_SEQUENCES, LONE_SURROGATES, THRESHOLDS } from "./samples.ts";
import { concat, field, hex, utf8 } from "./wire.ts";

const LENGTHS = [0, 0, 1, 4, 32, ...THRESHOLDS, 1024, 1600, 6000];
const FILLERS = [
  "a",
  "word ",
  "é",
  "я",
  "語",
  "😀",
  "a語",
  "привет мир ",
  "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaé",
  "\x16",
];
const ODD = [
  ...BAD_SEQUENCES.map(({ bytes }) => bytes),
  ...[
    "e9",
    "e9",
    "fc",
    "92",
    "c3",
    "ef bf bd",
    "ef bf bd",
    "ef bf",
    "ef bb bf",
    "f0 9f",
    "e2 80",
    "d1 2e 2e 2e",
    "f0 9f 98 e2 80 a6",
  ].map(hex),
];

function filler(random, size) {
  const unit = utf8(pick(random, FILLERS));
  const bytes = new Uint8Array(size).fill(0x62);
  for (let at = size % unit.length; at < size; at += unit.length) bytes.set(unit, at);
  return bytes;
}

/** Valid text of about a threshold's length, with faults and real U+FFFD at its ends and inside it. */
export function badBytesFrom(random) {
  const faults = pick(random, [0, 1, 1, 1, 2, 3, 9, 60]);
  let left = Math.max(0, pick(random, LENGTHS) + random(7) - 4);
  const isLatin1 = random(3) === 0;
  const parts = [];
  for (let index = 0; index <= faults; index++) {
    const size =
      index === faults ? left : pick(random, [0, left, left >> 1, random(left + 1), Math.floor(left / faults)]);
    left -= size;
    parts.push(isLatin1 ? new Uint8Array(size).fill(0x61) : filler(random, size));
    if (index < faults) parts.push(isLatin1 ? [0x80 + random(0x80)] : pick(random, ODD));
  }
  return concat(...parts);
}

const faults = [];
/** Made on first use, and kept, since a codec picks its way by the strings before. */
let ways: ReturnType<typeof createWays> | undefined;

function createWays() {
  const factories = [recommendedCodec, recommendedCodec, pureJsCodec];
  if (globalThis.TextDecoder && !globalThis.hasStandIns) factories.push(textDecoderCodec);
  if (globalThis.Buffer) factories.push(bufferCodec);
  const ifBad = (read) => (bytes) =>
    referenceDecode(bytes, "throw").offset === undefined ? referenceDecode(bytes, "throw") : read(bytes);
  const readings = [
    ...[...POLICIES, "replace", "preserve"].map((invalid) => [{ invalid }, (bytes) => referenceDecode(bytes, invalid)]),
    [{ invalid: "preserve", fallback: windows1252Codec() }, ifBad(referenceWindows1252)],
    [{ invalid: "throw", fallback: mixedTextFallback() }, referenceMixed],
    [
      { invalid: "wtf8", fallback: recommendedCodec({ invalid: "preserve" }) },
      (bytes) => referenceDecode(bytes, "preserve"),
    ],
  ];
  const onInvalid = ({ offset }) => faults.push(offset);
  return [
    ...factories.flatMap((factory) =>
      readings.flatMap(([options, read]) => [
        { codec: factory(options), read, invalid: options.invalid },
        { codec: factory({ ...options, onInvalid }), read, invalid: options.invalid, tells: true },
      ]),
    ),
    ...Array(5).fill({ codec: windows1252Codec(), read: referenceWindows1252 }),
    ...Array(3).fill({ codec: mixedTextFallback(), read: referenceMixed }),
  ];
}

function observed(run) {
  try {
    const result = run();
    return JSON.stringify([ArrayBuffer.isView(result) ? result.join() : result, faults.splice(0)]);
  } catch (error) {
    return JSON.stringify([error.name === "Utf8Error" ? { offset: error.offset } : String(error), faults.splice(0)]);
  }
}

/** What a call gives for several strings. `starts` has where each one's offsets count from. */
function expectedOf(subjects, starts, convert, convertStrictly, times, finish) {
  const told = [];
  const results = [];
  for (const [index, subject] of subjects.entries()) {
    const result = convert(subject);
    if (result.offset !== undefined) return JSON.stringify([{ offset: starts[index] + result.offset }, told]);
    const { offset } = convertStrictly(subject, "throw");
    if (offset !== undefined) told.push(...Array(times).fill(starts[index] + offset));
    results.push(result);
  }
  return JSON.stringify([finish(results), told]);
}

/** Returns a description of the first difference, if there is one. */
export function misreadingAt(seed) {
  ways ??= createWays();
  const random = randomFrom(seed);
  const { codec, read, invalid, tells = false } = pick(random, ways);
  const strings = [0, 1, 2].map(() => badBytesFrom(random));
  const wireOf = (all) => concat(...all.map((bytes) => field(3, bytes)));
  const wire = wireOf(strings);
  const starts = strings.map((bytes, index) => wireOf(strings.slice(0, index + 1)).length - bytes.length);
  const settings = {
    ...pick(random, EVERY_WAY),
    ...(random(3) ? { codec } : { types: [Strings], fields: { "fixtures.Strings.list": codec } }),
  };
  const options = createBinaryOptions(codec);
  // A listener is told only of what is let through, as `onInvalid` is.
  const listening = { ...settings, onBadText: ({ offset, refused }) => refused || faults.push(offset) };
  const [told, alsoHeard] = [Number(tells), Number(tells) + Number(Boolean(invalid))];
  const readAll = (times) => expectedOf(strings, starts, read, referenceDecode, times, (texts) => texts);
  const checks = [
    [() => codec.decode(strings[0]), expectedOf([strings[0]], [0], read, referenceDecode, told, ([text]) => text)],
    [() => Strings.fromBinary(wire, options).list, readAll(told)],
    [() => whileInstalled(settings, () => Strings.fromBinary(wire).list), readAll(told)],
    [() => whileInstalled(listening, () => Strings.fromBinary(wire).list), readAll(alsoHeard)],
  ];
  if (invalid) {
    const list = strings
      .map((bytes) => referenceDecode(bytes, "preserve") + (random(6) ? "" : pick(random, LONE_SURROGATES)))
      .map((text) => inSomeForm(text, random(2 ** 20)));
    const message = Strings.create({ list });
    const writeAll = (times) =>
      expectedOf(
        list,
        [0, 0, 0],
        (text) => referenceEncode(text, invalid),
        referenceEncode,
        times,
        (all) => wireOf(all).join(),
      );
    checks.push(
      [() => Strings.toBinary(message, options), writeAll(told)],
      [() => whileInstalled(settings, () => Strings.toBinary(message)), writeAll(told)],
      [() => whileInstalled(listening, () => Strings.toBinary(message)), writeAll(alsoHeard)],
    );
  }
  for (const [step, [run, expected]] of checks.entries()) {
    const actual = observed(run);
    if (actual === expected) continue;
    let at = 0;
    while (actual[at] === expected[at]) at++;
    const around = (result) => result.slice(Math.max(0, at - 40), at + 40);
    return `Seed ${seed}, ${codec.name} under ${invalid}, step ${step}: ${around(actual)} and not ${around(expected)}`;
  }
  return undefined;
}
