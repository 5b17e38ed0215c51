// What must hold for any input. The tests run these briefly, and `npm run fuzz` for as long as asked.
import assert from "node:assert/strict";
import { BinaryReader, BinaryWriter, LongType, ScalarType } from "@protobuf-ts/runtime";
import fc from "fast-check";
import {
  binaryOptions,
  createBinaryOptions,
  encodedLength,
  findInvalidText,
  findInvalidUtf8,
  pureJsCodec,
  truncateUtf8,
  Utf8Error,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { codecFactories, outcome } from "../suite/harness.ts";
import { anyBytes, anyText, arbitraryMessage, arbitraryScalar, goodText } from "../support/arbitraries.ts";
import { VARIANTS } from "../support/fixtures.ts";
import { mishearingAt } from "../support/heard.ts";
import { miswritingAt } from "../support/longs.ts";
import { misreadingAt } from "../support/mended.ts";
import { placesIn } from "../support/message-places.ts";
import { overgrowthAt, oversized } from "../support/nested.ts";
import { POLICIES, referenceDecode, referenceEncode } from "../support/reference.ts";
import { differenceAt } from "../support/same-results.ts";
import { SPLICES } from "../support/seeded.ts";
import { concat, hex } from "../support/wire.ts";

const codecs = codecFactories().flatMap((factory) =>
  POLICIES.map((invalid) => ({ invalid, codec: factory({ invalid }) })),
);
const strictOptions = [
  binaryOptions,
  ...codecFactories().map((factory) => createBinaryOptions(factory({ invalid: "throw" }))),
];

const typedMessage = fc.oneof(
  ...Object.values(VARIANTS).flatMap(({ Strings, Scalars, Legacy, Opaque }) =>
    [Strings, Scalars, Legacy].map((type) => arbitraryMessage(type).map((message) => ({ type, Opaque, message }))),
  ),
);

const goodMessage = fc.oneof(
  ...["speed-bigint", "size-string"].flatMap((variant) =>
    ["Strings", "FarFields", "Scalars"].map((name) => {
      const type = VARIANTS[variant][name];
      return arbitraryMessage(type, goodText, 3).map((message) => ({ type, message }));
    }),
  ),
);
const strictCodec = pureJsCodec({ invalid: "throw" });
const preserving = createBinaryOptions(pureJsCodec({ invalid: "preserve" }));

const edit = fc.record({
  place: fc.nat(),
  remove: fc.constantFrom(0, 0, 1, 1, 2, 5, Infinity),
  insert: fc.oneof(fc.constantFrom(...SPLICES.map(hex)), fc.uint8Array({ maxLength: 2 })),
});

function applyEdit(bytes, { place, remove, insert }) {
  // Half of the edits go near the start, where tags and lengths aren't drowned by text.
  const at = (place >> 1) % ((place & 1 ? bytes.length : Math.min(bytes.length, 24)) + 1);
  return concat(bytes.subarray(0, at), insert, bytes.subarray(at + remove));
}

function attempt(run) {
  try {
    return { value: run() };
  } catch (error) {
    assert.equal(oversized(error), undefined);
    return { error };
  }
}

function varintAt(bytes, offset) {
  let value = 0n;
  let size = 0;
  do value |= BigInt(bytes[offset + size] & 0x7f) << BigInt(7 * size);
  while (bytes[offset + size++] > 0x7f);
  return { value, size };
}

/** Whether a refusal is one of the documented ones that stock lacks, going by the bytes at its offset. */
function isDocumentedRefusal({ message }, bytes) {
  const offset = Number(message.match(/at offset (\d+)/)?.[1]);
  if (!(offset < bytes.length)) return false;
  const { value, size } = varintAt(bytes, offset);
  if (message.startsWith("length overflows")) return value >= 2n ** 32n;
  if (message.startsWith("illegal tag: overflows")) return value >= 2n ** 32n || size > 5;
  if (message.startsWith("invalid varint")) return size > 10;
  if (message.startsWith("premature EOF")) return value >= 2n ** 31n;
  const group = message.match(/^group (\d+) closed/)?.[1];
  return group !== undefined && value % 8n === 4n && value >> 3n !== BigInt(group);
}

/** Our messages start as stock's do. Stock words bad text and a DataView's early end as its host does. */
function isSameRefusal(ours, stock) {
  if (!stock) return false;
  if (ours instanceof Utf8Error) return stock.code === ours.code;
  if (stock.message.includes("outside the bounds of the DataView")) return ours.message.startsWith("premature EOF");
  return ours.message.startsWith(stock.message.trim());
}

function surrounded(bytes, filler) {
  const margin = new Uint8Array(12).fill(filler);
  return concat(margin, bytes, margin).subarray(12, 12 + bytes.length);
}

const writerCall = fc.oneof(
  ...Object.keys(ScalarType)
    .filter((name) => Number.isNaN(Number(name)))
    .map((name) => fc.tuple(fc.constant(name.toLowerCase()), arbitraryScalar(ScalarType[name], LongType.BIGINT))),
  fc.tuple(fc.constantFrom("int32", "uint32", "sint32", "float", "int64", "uint64", "fixed32"), fc.double()),
  fc.tuple(fc.constant("tag"), fc.oneof(fc.nat(40), fc.nat(2 ** 29 - 1)), fc.nat(5)),
  fc.tuple(fc.constant("raw"), anyBytes),
  { arbitrary: fc.constantFrom(["fork"], ["join"], ["finish"]), weight: 8 },
);

/** `differenceOf` describes the first difference that its seed leads to. */
const seeded = (differenceOf) =>
  fc.property(fc.noShrink(fc.nat(2 ** 30)), (seed) => assert.equal(differenceOf(seed), undefined));

export const properties = {
  "installed types give what the generated code gives": seeded(differenceAt),
  "a listener hears what a search of the input finds": seeded(mishearingAt),
  "each fast path for bad text gives the reference's result": seeded(misreadingAt),
  "64-bit values give stock's bytes, or stock's refusal": seeded(miswritingAt),
  "at any depth, true or false, each bad string is heard, and errors and paths stay small": seeded(overgrowthAt),

  "random messages give stock's bytes and stock's messages": fc.property(typedMessage, ({ type, message }) => {
    const wire = type.toBinary(message);
    assert.deepEqual(type.toBinary(message, binaryOptions), wire);
    assert.deepEqual(type.fromBinary(wire, binaryOptions), type.fromBinary(wire));
    assert.deepEqual(findInvalidUtf8(type, wire), []);
  }),

  "damaged messages give stock's message, or a refusal": fc.property(
    typedMessage,
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    fc.nat(),
    ({ type: written, Opaque, message }, edits, choice) => {
      const wire = edits.reduce(applyEdit, written.toBinary(message));
      const options = strictOptions[choice % strictOptions.length];
      for (const type of [written, Opaque]) {
        const stock = attempt(() => type.fromBinary(wire));
        const ours = attempt(() => type.fromBinary(surrounded(wire, 0x80), options));
        assert.deepEqual(
          attempt(() => type.fromBinary(surrounded(wire, 0x01), options)),
          ours,
          "read outside the input",
        );
        if (!ours.error) assert.deepEqual(ours, stock);
        else
          assert.ok(
            isSameRefusal(ours.error, stock.error) || isDocumentedRefusal(ours.error, wire),
            `${ours.error} and ${stock.error}`,
          );

        const search = attempt(() => findInvalidUtf8(type, wire));
        if (search.error) assert.match(search.error.message, /at offset \d+/);
        else for (const { offset } of search.value) assert.ok(wire[offset] > 0x7f);
      }
    },
  ),

  "findInvalidUtf8 lists the strings that onInvalid hears of": fc.property(typedMessage, ({ type, message }) => {
    const heard = [];
    const options = createBinaryOptions(
      pureJsCodec({ invalid: "wtf8", onInvalid: ({ offset }) => heard.push(offset) }),
    );
    const wire = type.toBinary(message, options);
    heard.length = 0;
    type.fromBinary(wire, options);
    assert.deepEqual(
      findInvalidUtf8(type, wire).map(({ offset }) => offset),
      heard,
    );
    assert.equal(attempt(() => type.fromBinary(wire, binaryOptions)).error instanceof Utf8Error, heard.length > 0);
  }),

  "one bad string in a random message has the same path writing and reading, and it is the right one": fc.property(
    goodMessage,
    fc.nat(),
    ({ type, message: generated }, choice) => {
      const message = type.fromBinary(type.toBinary(generated));
      const places = placesIn(type, message);
      fc.pre(places.length > 0);
      const { spoil } = places[choice % places.length];
      const text = `${"é".repeat(choice % 100)}\udcff`;
      spoil(text);
      // Asked again, since a new key may have moved its entry.
      const { byNumber, byName, key } = placesIn(type, message).find((place) => place.text === text);
      const wire = type.toBinary(message, preserving);
      const types = [
        type,
        withBinaryOptions(type, {}),
        withBinaryOptions(type, {}, { fields: { [key]: strictCodec } }),
      ];
      types.forEach((each, index) => {
        const options = index === 2 ? preserving : strictOptions[1];
        const paths = [() => each.toBinary(message, options), () => each.fromBinary(wire, options)].map(
          (run) => attempt(run).error?.path,
        );
        assert.deepEqual(paths, Array(2).fill(index === 0 ? byNumber : byName));
      });
      const paths = (found) => found.map(({ path }) => path);
      assert.deepEqual(paths(findInvalidText(type, message)), paths(findInvalidUtf8(type, wire)));
    },
  ),

  "random calls give the stock writer's bytes": fc.property(
    fc.array(writerCall, { maxLength: 40, size: "max" }),
    (calls) => {
      const ours = binaryOptions.writerFactory();
      // A new one after each finish(), because a used stock writer repeats its last bytes.
      let stock = new BinaryWriter();
      let depth = 0;
      for (const [method, ...args] of [...calls, ["finish"]]) {
        if (method === "finish") {
          for (; depth > 0; depth--) for (const writer of [ours, stock]) writer.join();
          assert.deepEqual(ours.finish(), stock.finish());
          stock = new BinaryWriter();
        } else if (method !== "join" || depth > 0) {
          depth += { fork: 1, join: -1 }[method] ?? 0;
          assert.equal(
            attempt(() => ours[method](...args)).error?.message,
            attempt(() => stock[method](...args)).error?.message,
          );
        }
      }
    },
  ),

  "random reads give the stock reader's values": fc.property(
    fc.uint8Array({ minLength: 10, maxLength: 40 }),
    fc.array(
      fc.constantFrom(
        ..."int32 uint32 sint32 int64 uint64 sint64 fixed32 sfixed32 fixed64 sfixed64 bool float double".split(" "),
      ),
    ),
    (bytes, methods) => {
      const [ours, stock] = [binaryOptions.readerFactory(bytes), new BinaryReader(bytes)];
      for (const method of methods) {
        const expected = attempt(() => stock[method]());
        if (expected.error) {
          // Stock's DataView has words of its own for an early end.
          const isVarint = expected.error.message === "invalid varint" && stock.pos <= stock.len;
          return assert.throws(
            () => ours[method](),
            isVarint ? /^Error: invalid varint/ : /^RangeError: premature EOF/,
          );
        }
        assert.deepEqual([ours[method](), ours.pos], [expected.value, stock.pos]);
      }
    },
  ),

  'any bytes read as the reference does, and "preserve" returns them': fc.property(anyBytes, (bytes) => {
    for (const { invalid, codec } of codecs) {
      assert.deepEqual(
        outcome(() => codec.decode(surrounded(bytes, 0x80))),
        referenceDecode(bytes, invalid),
      );
      if (invalid === "preserve") assert.deepEqual(codec.encode(codec.decode(bytes)), bytes);
    }
  }),

  'any string writes as the reference does, and "wtf8" returns it': fc.property(anyText, (text) => {
    for (const { invalid, codec } of codecs) {
      assert.deepEqual(
        outcome(() => codec.encode(text)),
        referenceEncode(text, invalid),
      );
      if (invalid === "wtf8") assert.equal(codec.decode(codec.encode(text)), text);
    }
  }),

  "any string measures as the reference writes it, and fits in that many bytes": fc.property(anyText, (text) => {
    const { length } = referenceEncode(text, "wtf8");
    assert.deepEqual([encodedLength(text), truncateUtf8(text, length)], [length, text]);
  }),
};
