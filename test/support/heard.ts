// One seeded case of: `onBadText` hears what an independent search of the wire data finds.
import { BinaryReader, BinaryWriter, ScalarType } from "@protobuf-ts/runtime";
import {
  binaryOptions,
  createBinaryOptions,
  mixedTextFallback,
  pureJsCodec,
  recommendedCodec,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { VARIANTS } from "./fixtures.ts";
import { EVERY_WAY, WITH_TABLES, whileInstalled } from "./installed.ts";
import { POLICIES, referenceDecode, referenceEncode } from "./reference.ts";
import { pick, randomFrom, randomMessage } from "./seeded.ts";

const TYPES = ["speed-bigint", "size-bigint"].flatMap((variant) =>
  ["Strings", "WellKnown", "WellKnown", "Tree", "FarFields"].map((name) => VARIANTS[variant][name]),
);
const WELL_KNOWN = ["StringValue", "Struct", "Value", "ListValue"].map((name) => `google.protobuf.${name}`);

/** Every string of the wire data: its bytes, its place, and the keys that cover it from the narrowest on. */
function stringsIn(wire, type, at = 0, end = wire.length, prefix = "", outerKeys = [], owner = undefined) {
  const found = [];
  const counts = {};
  const varint = () => (wire[at] < 0x80 ? wire[at++] : (wire[at++] & 0x7f) + 0x80 * varint());
  while (at < end) {
    const tag = varint();
    const no = Math.floor(tag / 8);
    if (tag % 8 === 0) varint();
    else if (tag % 8 !== 2) at += tag % 8 === 1 ? 8 : 4;
    if (tag % 8 !== 2) continue;
    const length = varint();
    const field = type.fields.find((each) => each.no === no);
    counts[no] = (counts[no] ?? -1) + 1;
    const path = prefix + field.name + (field.repeat || field.kind === "map" ? `[${counts[no]}]` : "");
    const keys = owner ?? [...outerKeys, `${type.typeName}.${field.name}`, type.typeName];
    if (field.kind === "map") {
      const fields = [
        { no: 1, name: "key", kind: "scalar", T: field.K },
        { no: 2, name: "value", ...field.V },
      ];
      found.push(...stringsIn(wire, { fields }, at, at + length, `${path}.`, outerKeys, keys));
    } else if (field.kind === "message") {
      const covers = !owner && !WELL_KNOWN.includes(type.typeName) && WELL_KNOWN.includes(field.T().typeName);
      found.push(...stringsIn(wire, field.T(), at, at + length, `${path}.`, covers ? [keys[0]] : outerKeys));
    } else if (field.T === ScalarType.STRING) {
      found.push({ bytes: wire.subarray(at, at + length), start: at, fieldNumber: no, path, keys });
    }
    at += length;
  }
  return found;
}

/** Made on first use, since importing the suite must touch no host API. */
let setUp: ReturnType<typeof createSetUp> | undefined;

/** A way is a codec, with the policy that it has in each direction. "unheard" takes all, and tells no one. */
function createSetUp() {
  const [lenient, preserving, wtf8] = ["replace", "preserve", "wtf8"].map((invalid) => pureJsCodec({ invalid }));
  const fallbacks = [
    [windows1252Codec(), "replace"],
    [mixedTextFallback(), "replace"],
    [recommendedCodec({ invalid: "preserve" }), "replace"],
    [{ decode: (bytes) => lenient.decode(bytes) }, "replace"],
    [recommendedCodec({ invalid: "wtf8" }), "wtf8"],
    [{ decode: (bytes) => JSON.parse(`{${bytes.length}`) }, "throw", "SyntaxError"],
  ];
  const ways = POLICIES.flatMap((invalid) => [
    ...[recommendedCodec, recommendedCodec, pureJsCodec].map((factory) => ({
      codec: factory({ invalid }),
      read: invalid,
      write: invalid,
    })),
    { codec: recommendedCodec({ invalid, onInvalid() {} }), read: invalid, write: invalid },
  ]);
  for (const [fallback, read, readingError] of fallbacks)
    ways.push({ codec: recommendedCodec({ invalid: "replace", fallback }), read, write: "replace", readingError });
  const custom = { decode: (bytes) => lenient.decode(bytes), encode: (text) => lenient.encode(text) };
  ways.push({ codec: custom, read: "unheard", write: "unheard" });
  ways.push({
    codec: { decode: windows1252Codec().decode, encode: lenient.encode },
    read: "unheard",
    write: "replace",
  });
  const foreign = {
    readerFactory: (bytes) => new BinaryReader(bytes, lenient),
    writerFactory: () => new BinaryWriter(lenient),
  };
  const encode = (text) => (referenceEncode(text, "preserve").offset === undefined ? preserving : wtf8).encode(text);
  const reasonOf = (bytes) => {
    let reason: unknown;
    pureJsCodec({ onInvalid: (fault) => ({ reason } = fault) }).decode(bytes);
    return reason;
  };
  return { ways, foreign, reasonOf, spoiling: createBinaryOptions({ encode }), asWtf8: createBinaryOptions(wtf8) };
}

const STOCK = { read: "throw", write: "replace" };

function expectedOf(strings, direction, typeName, layers, callsWay) {
  const expected = [];
  for (const { bytes, start, fieldNumber, path, keys } of strings) {
    const subject = direction === "read" ? bytes : referenceDecode(bytes, "wtf8");
    const convert = direction === "read" ? referenceDecode : referenceEncode;
    const at = convert(subject, "throw").offset;
    const way = layers.flatMap((layer) => keys.map((key) => layer[key])).find(Boolean) ?? callsWay;
    const policy = way[direction];
    if (at === undefined || policy === "unheard") continue;
    const refused = convert(subject, policy).offset !== undefined;
    const [reason, offset] = direction === "read" ? [setUp.reasonOf(bytes), start + at] : ["surrogate", at];
    expected.push({ direction, reason, offset, fieldNumber, path, field: keys[0], typeName, refused });
    if (refused)
      return Object.assign(expected, { errorName: (direction === "read" && way.readingError) || "Utf8Error" });
  }
  return expected;
}

const codecsOf = (layer) => Object.fromEntries(Object.entries(layer).map(([key, { codec }]) => [key, codec]));

/** Returns a description of the first difference, if there is one. */
export function mishearingAt(seed) {
  setUp ??= createSetUp();
  const random = randomFrom(seed);
  const type = pick(random, TYPES);
  const message = [0, 1, 2].reduce(
    (all) => Object.assign(all, setFieldsOf(randomMessage(random, type, 2))),
    type.create(),
  );
  const wire = type.toBinary(message, setUp.spoiling);
  const strings = { read: stringsIn(wire, type), write: stringsIn(type.toBinary(message, setUp.asWtf8), type) };
  const someFields = () => {
    const count = strings.read.length && pick(random, [0, 1, 4]);
    const entry = () => [pick(random, pick(random, strings.read).keys), pick(random, setUp.ways)];
    return Object.fromEntries(Array.from({ length: count }, entry));
  };
  const installedWay = random(4) ? pick(random, setUp.ways) : STOCK;
  const passedWay = pick(random, setUp.ways);
  const [options, callsWay] = pick(random, [
    ...Array(4).fill([undefined, installedWay]),
    [binaryOptions, STOCK],
    [createBinaryOptions(passedWay.codec), passedWay],
    [setUp.foreign, { read: "unheard", write: "unheard" }],
  ]);
  const boundFields = random(3) ? undefined : someFields();
  const drawn = { codec: installedWay.codec, options, callsWay, boundFields, fields: someFields() };

  // Then each field that has a bad string gets a lenient codec, and then all but one.
  const lenient = setUp.ways.find(({ read }) => read === "replace");
  const heardKeys = expectedOf(strings.read, "read", "", [], lenient).map(({ field }) => field);
  const relaxing = (keys) => ({
    codec: setUp.ways[0].codec,
    callsWay: setUp.ways[0],
    fields: Object.fromEntries(keys.map((key) => [key, lenient])),
  });
  const leftOut = pick(random, [...heardKeys, ""]);
  const cases = [
    drawn,
    { ...relaxing(heardKeys), mustPass: true },
    relaxing(heardKeys.filter((key) => key !== leftOut)),
  ];

  for (const { codec, options, callsWay, boundFields, fields, mustPass } of cases) {
    const called = boundFields ? withBinaryOptions(type, options ?? {}, { fields: codecsOf(boundFields) }) : type;
    const passed = boundFields ? undefined : options;
    const calls = { read: () => called.fromBinary(wire, passed), write: () => called.toBinary(message, passed) };
    for (const direction of ["read", "write"]) {
      const expected = expectedOf(strings[direction], direction, type.typeName, [boundFields ?? {}, fields], callsWay);
      const last = expected[expected.length - 1];
      for (const tables of [...EVERY_WAY.slice(0, 2), pick(random, WITH_TABLES)]) {
        const heard = [];
        const settings = {
          ...tables,
          codec,
          types: [type],
          fields: codecsOf(fields),
          onBadText: (each) => heard.push(each),
        };
        let error: Error | undefined;
        try {
          whileInstalled(settings, calls[direction]);
        } catch (thrown) {
          error = thrown;
        }
        const isNamed =
          error?.name !== "Utf8Error" || (error.field === last?.field && error.typeName === type.typeName);
        const isRight =
          JSON.stringify(heard) === JSON.stringify(expected) && error?.name === expected.errorName && isNamed;
        if (isRight && !(mustPass && error && direction === "read")) continue;
        return `Seed ${seed}, ${type.typeName}, ${error}: heard ${JSON.stringify(heard)} and not ${JSON.stringify(expected)}`;
      }
    }
  }
  return undefined;
}

function setFieldsOf(message) {
  const isSet = ([, value]) => value && (typeof value !== "object" || Object.values(value).some(Boolean));
  return Object.fromEntries(Object.entries(message).filter(isSet));
}
