// One seeded case of: an installed type acts just as a bound one, which always runs the generated code.
import {
  binaryOptions,
  createBinaryOptions,
  createPooledWriterFactory,
  pureJsCodec,
  recommendedCodec,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { WITH_TABLES, whileInstalled } from "./installed.ts";
import { damaged, illTyped, pick, randomFrom, randomMessage, TYPES, withExtras } from "./seeded.ts";
import { snapshot, snapshotOf } from "./snapshot.ts";

const calls = [];
const note = (...args) => void calls.push(snapshot(args));
/** Made on first use, since importing the suite must touch no host API. */
let setUp: ReturnType<typeof createSetUp> | undefined;

function createSetUp() {
  const inner = pureJsCodec();
  const codecs = [
    undefined,
    undefined,
    recommendedCodec(),
    pureJsCodec(),
    recommendedCodec({ invalid: "preserve" }),
    recommendedCodec({ invalid: "wtf8", onInvalid: note }),
    pureJsCodec({ onInvalid: note }),
    recommendedCodec({ fallback: { decode: (bytes) => note(bytes) ?? windows1252Codec().decode(bytes) } }),
    { decode: (bytes) => note(bytes) ?? inner.decode(bytes), encode: (text) => note(text) ?? inner.encode(text) },
  ];
  const overrides = [
    ...Array(5).fill(undefined),
    { readUnknownField: false, writeUnknownFields: false },
    { readUnknownField: "throw" },
    { readUnknownField: (name, _, ...rest) => note(name, ...rest), writeUnknownFields: (name) => note(name) },
    { writerFactory: createPooledWriterFactory(inner) },
  ];
  return { codecs, overrides, anyText: createBinaryOptions(pureJsCodec({ invalid: "wtf8" })) };
}

/** Returns a description of the first difference, if there is one. */
export function differenceAt(seed) {
  setUp ??= createSetUp();
  const random = randomFrom(seed);
  const type = pick(random, TYPES);
  const codec = pick(random, setUp.codecs);
  const overrides = pick(random, setUp.overrides);
  const hasBadText = random(4) === 0;
  const write = () => type.toBinary(randomMessage(random, type, hasBadText), setUp.anyText);
  const wire = withExtras(random, write(), write);
  const inputs = [wire, damaged(random, wire), damaged(random, write())];
  const messages = [
    randomMessage(random, type, hasBadText),
    withBinaryOptions(type, setUp.anyText).fromBinary(wire),
    illTyped(random, randomMessage(random, type)),
    illTyped(random, randomMessage(random, type, false, 1)),
  ];
  const observe = (each) =>
    [
      ...inputs.map((bytes) => () => each.fromBinary(bytes, overrides)),
      ...messages.map((message) => () => each.toBinary(message, overrides)),
    ].map((run) => `${snapshotOf(run)} calls: ${calls.splice(0)}`);
  const expected = observe(withBinaryOptions(type, codec ? createBinaryOptions(codec) : binaryOptions));
  for (const [index, tables] of [{}, ...WITH_TABLES].entries()) {
    const actual = whileInstalled({ ...tables, codec }, () => observe(type));
    const step = actual.findIndex((result, at) => result !== expected[at]);
    if (step < 0) continue;
    let at = 0;
    while (actual[step][at] === expected[step][at]) at++;
    const around = (result) => result.slice(Math.max(0, at - 100), at + 100);
    return `Seed ${seed}, ${type.typeName}, tuning ${index}, step ${step}: ${around(actual[step])} and not ${around(expected[step])}`;
  }
  return undefined;
}
