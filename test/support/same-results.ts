// One seeded case of: an installed type acts just as a bound one with nothing installed, which runs the generated code.
import { ScalarType } from "@protobuf-ts/runtime";
import {
  binaryOptions,
  createBinaryOptions,
  createPooledWriterFactory,
  mixedTextFallback,
  pureJsCodec,
  recommendedCodec,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { EVERY_WAY, whileInstalled } from "./installed.ts";
import { POLICIES } from "./reference.ts";
import { damaged, illTyped, pick, randomFrom, randomMessage, TYPES, withExtras, withWildLongs } from "./seeded.ts";
import { snapshot, snapshotOf } from "./snapshot.ts";

const calls = [];
const note = (...args) => void calls.push(snapshot(args));
/** Made on first use, since importing the suite must touch no host API. */
let setUp: ReturnType<typeof createSetUp> | undefined;

function createSetUp() {
  const [inner, preserving, wtf8] = ["replace", "preserve", "wtf8"].map((invalid) => pureJsCodec({ invalid }));
  const legacy = windows1252Codec();
  const underEachPolicy = (factory, more = {}) => POLICIES.map((invalid) => factory({ invalid, ...more }));
  const quiet = [...underEachPolicy(recommendedCodec), ...underEachPolicy(pureJsCodec)];
  const customFallback = { decode: (bytes) => note(bytes) ?? legacy.decode(bytes) };
  const odd = [
    legacy,
    ...[
      legacy,
      mixedTextFallback(),
      preserving,
      pureJsCodec({ onInvalid: note }),
      customFallback,
      pureJsCodec({ fallback: customFallback }),
    ].map((fallback) => recommendedCodec({ fallback })),
    recommendedCodec({ fallback: legacy, onInvalid: note }),
    { decode: (bytes) => note(bytes) ?? inner.decode(bytes), encode: (text) => note(text) ?? inner.encode(text) },
    { decode: legacy.decode },
    mixedTextFallback(),
    { encode: legacy.encode },
    { decode: preserving.decode, encode: wtf8.encode },
  ];
  const overrides = [
    ...Array(7).fill(undefined),
    { readUnknownField: false, writeUnknownFields: false },
    { readUnknownField: "throw" },
    { readUnknownField: (name, _, ...rest) => note(name, ...rest), writeUnknownFields: (name) => note(name) },
    { writerFactory: createPooledWriterFactory(inner) },
  ];
  // Stray bytes where "preserve" can write the text, and else encoded surrogates.
  const encode = (text) => {
    try {
      return preserving.encode(text);
    } catch (error) {
      if (error.name !== "Utf8Error") throw error;
      return wtf8.encode(text);
    }
  };
  const codecs = [quiet, quiet, quiet, underEachPolicy(recommendedCodec, { onInvalid: note }), odd, [legacy]];
  return { codecs, overrides, anyText: createBinaryOptions({ decode: preserving.decode, encode }) };
}

/** The keys that `fields` can have for a type, and for those right inside it. */
function keysOf(type, depth = 1) {
  return type.fields.flatMap((field) => {
    const values = field.V ?? field;
    const isText = values.T === ScalarType.STRING || field.K === ScalarType.STRING;
    const inner = values.kind === "message" && depth > 0 ? keysOf(values.T(), depth - 1) : [];
    if (
      /^google.protobuf.(StringValue|Struct)$/.test(field.T?.call?.()?.typeName) &&
      !type.typeName.startsWith("google")
    )
      inner.push(`${type.typeName}.${field.name}`);
    return isText ? [`${type.typeName}.${field.name}`, type.typeName, ...inner] : inner;
  });
}

/** An older plugin's field information can lead to a value that its own code refuses. */
function readOrEmpty(type, wire) {
  try {
    return type.fromBinary(wire);
  } catch (error) {
    if (error.message !== "cannot convert to safe number") throw error;
    return type.create();
  }
}

/** Returns a description of the first difference, if there is one. */
export function differenceAt(seed, types = TYPES) {
  setUp ??= createSetUp();
  const random = randomFrom(seed);
  const type = pick(random, types);
  const anyCodec = () => pick(random, pick(random, setUp.codecs));
  const codec = random(4) ? anyCodec() : undefined;
  const keys = keysOf(type);
  const fields = Object.fromEntries(
    Array.from({ length: keys.length && pick(random, [0, 0, 1, 1, 3]) }, () => [pick(random, keys), anyCodec()]),
  );
  const overrides = pick(random, setUp.overrides);
  const hasBadText = random(2) === 0;
  const write = () => type.toBinary(randomMessage(random, type, hasBadText), setUp.anyText);
  const wire = withExtras(random, write(), write);
  const inputs = [wire, write(), damaged(random, wire), damaged(random, write())];
  const messages = [
    randomMessage(random, type, hasBadText),
    readOrEmpty(withBinaryOptions(type, setUp.anyText), wire),
    illTyped(random, randomMessage(random, type)),
    illTyped(random, randomMessage(random, type, false, 1)),
    withWildLongs(random, type, type.create()),
  ];
  const observe = (each) =>
    [
      ...inputs.map((bytes) => () => each.fromBinary(bytes, overrides)),
      ...messages.map((message) => () => each.toBinary(message, overrides)),
    ].map((run) => `${snapshotOf(run)} calls: ${calls.splice(0)}`);
  const bound = withBinaryOptions(type, codec ? createBinaryOptions(codec) : binaryOptions, { fields });
  const expected = observe(bound);
  const byBinding = random(4) === 0;
  for (const [index, tables] of EVERY_WAY.entries()) {
    const actual = byBinding
      ? whileInstalled(tables, () => observe(bound))
      : whileInstalled({ ...tables, codec, types: [type], fields }, () => observe(type));
    const step = actual.findIndex((result, at) => result !== expected[at]);
    if (step < 0) continue;
    let at = 0;
    while (actual[step][at] === expected[step][at]) at++;
    const around = (result) => result.slice(Math.max(0, at - 100), at + 100);
    return `Seed ${seed}, ${type.typeName}, tuning ${index}, step ${step}: ${around(actual[step])} and not ${around(expected[step])}`;
  }
  return undefined;
}
