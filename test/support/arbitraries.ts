import { LongType, ScalarType } from "@protobuf-ts/runtime";
import fc from "fast-check";
import { inSomeForm } from "./forms.ts";
import { BAD_SEQUENCES, GOOD_TEXTS, LONE_SURROGATES } from "./samples.ts";
import { concat, utf8 } from "./wire.ts";

export const SEED = 20_261_221;

const goodPiece = fc.oneof(
  fc.string({ maxLength: 12 }),
  fc.string({ unit: "binary", maxLength: 6 }),
  fc.constantFrom(...GOOD_TEXTS),
  fc
    .tuple(fc.constantFrom("a", "я", "語 ", "😀"), fc.oneof(fc.nat(50), fc.nat(50), fc.nat(1500)))
    .map(([piece, count]) => piece.repeat(count)),
);
const joined = (piece) =>
  fc.tuple(fc.array(piece, { maxLength: 3 }), fc.nat()).map(([pieces, form]) => inSomeForm(pieces.join(""), form));

export const goodText = joined(goodPiece);
export const anyText = joined(fc.oneof(goodPiece, fc.constantFrom(...LONE_SURROGATES)));
export const anyBytes = fc
  .array(
    fc.oneof(
      goodPiece.map(utf8),
      fc.uint8Array({ maxLength: 6 }),
      fc.constantFrom(...BAD_SEQUENCES.map(({ bytes }) => bytes)),
    ),
    { maxLength: 4 },
  )
  .map((pieces) => concat(...pieces));

export function arbitraryScalar(type, longType = LongType.STRING, text = anyText) {
  const name = ScalarType[type];
  const isUnsigned = /^(UINT|FIXED)/.test(name);
  if (name.endsWith("32")) return fc.integer(isUnsigned ? { min: 0, max: 2 ** 32 - 1 } : {});
  if (name.endsWith("64")) {
    if (longType === LongType.NUMBER) return isUnsigned ? fc.maxSafeNat() : fc.maxSafeInteger();
    const long = fc
      .tuple(fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }), fc.bigInt({ min: 0n, max: 63n }))
      .map(([bits, shift]) => (isUnsigned ? BigInt.asUintN(64, bits) : bits) >> shift);
    return longType === LongType.STRING ? long.map(String) : long;
  }
  return { DOUBLE: fc.double(), FLOAT: fc.float(), BOOL: fc.boolean(), STRING: text, BYTES: anyBytes }[name];
}

/** Messages of any type, by its reflection information. */
export function arbitraryMessage(type, text = anyText, depth = 2) {
  const single = (info) => {
    if (info.kind === "message") return arbitraryMessage(info.T(), text, depth - 1);
    return info.kind === "enum" ? fc.integer({ min: -1, max: 1 }) : arbitraryScalar(info.T, info.L, text);
  };
  const whole = (field) => {
    if (field.kind === "map") {
      const key = arbitraryScalar(field.K, LongType.STRING, text)
        .map(String)
        .filter((name) => name !== "__proto__");
      return fc.array(fc.tuple(key, single(field.V)), { maxLength: 2 }).map(Object.fromEntries);
    }
    if (field.oneof) return single(field).map((value) => ({ oneofKind: field.localName, [field.localName]: value }));
    return field.repeat ? fc.array(single(field), { maxLength: 3 }) : single(field);
  };
  const entries = type.fields
    .filter((field) => depth > 0 || (field.V ?? field).kind !== "message")
    .map((field) => fc.tuple(fc.constant(field.oneof ?? field.localName), whole(field)));
  if (entries.length === 0) return fc.constant(type.create());
  return fc
    .array(fc.oneof(...entries), { maxLength: 8 })
    .map((chosen) => Object.assign(type.create(), Object.fromEntries(chosen)));
}
