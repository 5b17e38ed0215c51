// What users build on the library, as one seeded case that any release can run.
import { BinaryReader, BinaryWriter, ScalarType } from "@protobuf-ts/runtime";
import { VARIANTS } from "../support/fixtures.ts";
import { damaged, illTyped, pick, randomFrom, randomMessage, TYPES } from "../support/seeded.ts";

const WELL_KNOWN = Object.values(VARIANTS).map(({ WellKnown }) => WellKnown);

function codecsOn(library, inner) {
  const catching = (recover) => ({
    decode(bytes) {
      try {
        return inner.decode(bytes);
      } catch (error) {
        return recover(bytes, error);
      }
    },
    encode(text) {
      try {
        return inner.encode(text);
      } catch (error) {
        return inner.encode(text.slice(0, error.offset));
      }
    },
  });
  return {
    plain: inner,
    wrapping: { decode: (bytes) => inner.decode(bytes).toUpperCase(), encode: (text) => inner.encode(text) },
    "wrapping a view": { decode: (bytes) => inner.decode(bytes.subarray(1)) },
    "wrapping a copy": {
      decode: (bytes) => inner.decode(Uint8Array.from(bytes)),
      encode: (text) => inner.encode(`>${text}`),
    },
    cutting: catching((bytes, { offset }) => inner.decode(bytes.subarray(0, offset))),
    describing: catching((_, error) => `${error instanceof library.Utf8Error} ${error.reason} ${error.direction}`),
    rethrowing: catching((_, error) => {
      throw error;
    }),
    spread: { ...inner, encode: undefined },
    inheriting: Object.create(inner),
  };
}

function factoriesOn(library, codec, other) {
  const { readerFactory, writerFactory } = library.createBinaryOptions(codec);
  return {
    both: { readerFactory, writerFactory },
    mixed: { readerFactory, writerFactory: library.createWriterFactory(other) },
    "in stock's classes": {
      readerFactory: (bytes) => new BinaryReader(bytes, codec.decode ? codec : other),
      writerFactory: () => new BinaryWriter(other),
    },
    wrapped: { readerFactory: (bytes) => readerFactory(bytes), writerFactory: () => writerFactory() },
    default: library.binaryOptions,
  };
}

/** Each gives a type, and the options to call it with. */
function typesOn({ withBinaryOptions: bind, binaryOptions }, type, options) {
  class WithOwnOptions extends type.constructor {
    fromBinary(bytes, more) {
      return super.fromBinary(bytes, { ...options, ...more });
    }
    toBinary(message, more) {
      return super.toBinary(message, { ...options, ...more });
    }
  }
  const unrelated = { writeUnknownFields: false };
  return {
    plain: () => [type, options],
    "with no options": () => [type],
    bound: () => [bind(type, options)],
    "bound, under a call's options": () => [bind(type, binaryOptions), options],
    "bound again": () => [bind(bind(type, options), unrelated)],
    "bound over": () => [bind(bind(type, binaryOptions), options)],
    inherited: () => [Object.create(bind(type, options))],
    "inherited and bound again": () => [bind(Object.create(bind(type, options)), unrelated)],
    subclassed: () => [new WithOwnOptions()],
    "subclassed and bound": () => [bind(new WithOwnOptions(), unrelated)],
    "subclassed and bound over": () => [bind(new WithOwnOptions(), binaryOptions)],
  };
}

/** Each gives the settings for one or more calls of `installCodecs`. */
function installationsOn(library, type, codec, other, release, onBadText) {
  const wellKnown = type.fields.filter(({ kind, T }) => kind === "message" && /Value|Struct/.test(T().typeName));
  const byWellKnown = Object.fromEntries(wellKnown.map(({ name }) => [`${type.typeName}.${name}`, other]));
  const named = type.fields.find(({ T }) => T === ScalarType.STRING);
  const withField = (own) => (named ? { types: [type], fields: { [`${type.typeName}.${named.name}`]: own } } : {});
  return {
    none: [],
    plain: [{}],
    "with a codec": [{ codec }],
    "with fields": [withField(codec)],
    "with a legacy field": [{ codec: other, ...withField(library.windows1252Codec()) }],
    twice: [withField(other), { codec }],
    ...(release >= 4 && {
      "with no tables": [{ codec, tables: false }],
      "with fields and no tables": [{ ...withField(codec), tables: false }],
      "with a lenient message": [{ types: [type], fields: named ? { [type.typeName]: other } : {} }],
    }),
    ...(release >= 5 && {
      "with a listener": [{ codec, onBadText }],
      "with a listener and fields": [{ ...withField(other), onBadText }],
      "with a listener and no tables": [{ onBadText }, { ...withField(other), codec, tables: false }],
      "with keys on well-known types": [{ types: [type], fields: byWellKnown, onBadText }],
    }),
  };
}

/** Returns the names of what the seed chose, and the calls to make. It uses only what the release of that number has. */
export function caseAt(seed, library, release) {
  const random = randomFrom(seed);
  const choose = (choices) => pick(random, Object.entries(choices));
  const faults = [];
  const listening = () => release >= 4 && pick(random, [{}, { onInvalid: (fault) => faults.push(fault) }]);
  const fallback = () => (release >= 5 && random(2) ? library.mixedTextFallback() : library.windows1252Codec());
  const fallingBack = () => release >= 4 && random(4) === 0 && { fallback: fallback() };
  const [inner, other] = [0, 1].map(() =>
    library[pick(random, ["recommendedCodec", "pureJsCodec", "bufferCodec"])]({
      invalid: pick(random, ["throw", "throw", "replace", "preserve", "wtf8"]),
      ...listening(),
      ...fallingBack(),
    }),
  );
  const base = pick(random, release >= 5 && random(4) === 0 ? WELL_KNOWN : TYPES);
  const [codec, builtCodec] = choose(codecsOn(library, inner));
  const [factories, options] = choose(factoriesOn(library, builtCodec, other));
  const [type, build] = choose(typesOn(library, base, options));
  const [built, callOptions] = build();
  const message = randomMessage(random, base, true, 2);
  const wire = base.toBinary(message, library.createBinaryOptions(library.pureJsCodec({ invalid: "wtf8" })));
  const [broken, wrong] = [damaged(random, wire), illTyped(random, randomMessage(random, base, false, 1))];
  const [installation, settings] =
    release >= 3
      ? choose(installationsOn(library, base, builtCodec, other, release, (each) => faults.push(each)))
      : ["none", []];
  const installed = (call) => () => {
    const undos = settings.map((each) => library.installCodecs(each));
    try {
      return call();
    } finally {
      for (const undo of undos) undo();
    }
  };
  const heard = () => JSON.stringify(faults.splice(0));
  const read = (bytes) => ({ bytes, heard, run: installed(() => built.fromBinary(bytes, callOptions)) });
  const write = (value) => ({ heard, run: installed(() => built.toBinary(value, callOptions)) });
  const calls = [read(wire), read(broken), write(message), write(wrong)];
  // The reason's wording may change.
  if (release >= 4) calls.push({ heard, run: installed(() => ({ ...library.inspectCodecs(built), reason: "" })) });
  return { codec, factories, type, installation, calls };
}
