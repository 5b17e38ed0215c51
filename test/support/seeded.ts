// Messages and damage from a seed, for engines that can't run fast-check.
import { LongType, ScalarType } from "@protobuf-ts/runtime";
import { VARIANTS } from "./fixtures.ts";
import { inSomeForm } from "./forms.ts";
import { pick, randomFrom } from "./random.ts";
import { GOOD_TEXTS, LONE_SURROGATES } from "./samples.ts";
import { concat, field, hex, varint } from "./wire.ts";

export { pick, randomFrom };

export const TYPES = Object.values(VARIANTS).flatMap((variant) =>
  ["Strings", "Scalars", "Legacy", "FarFields", "Tree", "Choices"].map((name) => variant[name]),
);

const some = (random, most, make) => Array.from({ length: random(most + 1) }, make);

const WORDS = ["", "a", "name", "__proto__", "constructor", "7", "привет", "語", "é\0é", "a\x16é", ...GOOD_TEXTS];
const SIZES = [1, 1, 1, 1, 1, 2, 5, 11, 33, 43, 127, 128, 255, 256, 700];

/** `hasBadText` may be a number: one string in so many is then bad. */
function text(random, hasBadText) {
  const piece =
    hasBadText && random(hasBadText === true ? 6 : hasBadText) === 0
      ? pick(random, LONE_SURROGATES)
      : pick(random, WORDS);
  const repeated = piece.repeat(pick(random, SIZES));
  return inSomeForm(random(4) ? repeated : pick(random, WORDS) + repeated + pick(random, WORDS), random(2 ** 20));
}

function scalar(random, type, longType, hasBadText) {
  const name = ScalarType[type];
  if (name === "STRING") return text(random, hasBadText);
  if (name === "BYTES") return new Uint8Array(some(random, pick(random, [3, 200]), () => random(256)));
  if (name === "BOOL") return random(2) > 0;
  if (name === "DOUBLE" || name === "FLOAT")
    return pick(random, [0, -0, 1.5, -3e38, 1e-40, Infinity, Number.NaN, random(1e6) / 7]);
  const isUnsigned = /^(UINT|FIXED)/.test(name);
  const bits = name.endsWith("32") ? 32 : longType === LongType.NUMBER ? 53 : 64;
  const power = BigInt(1) << BigInt(random(isUnsigned ? bits + 1 : bits));
  const size = power - BigInt(1) - (random(2) ? BigInt(0) : BigInt(random(2 ** 31)) % power);
  const value = isUnsigned || random(2) ? size : -size - BigInt(bits === 53 ? 0 : 1);
  if (bits < 64) return Number(value.toString());
  return longType === LongType.BIGINT ? value : value.toString();
}

export function randomMessage(random, type, hasBadText = false, depth = 3) {
  const single = (info) => {
    if (info.kind === "message") return randomMessage(random, info.T(), hasBadText, depth - 1);
    return info.kind === "enum" ? random(4) - 1 : scalar(random, info.T, info.L, hasBadText);
  };
  const message = type.create();
  const fields = type.fields.filter((each) => depth > 0 || (each.V ?? each).kind !== "message");
  some(random, fields.length && 2 + 2 * depth, () => pick(random, fields)).forEach((each) => {
    const { localName, oneof } = each;
    if (each.kind === "map") {
      some(random, 3, () => {
        const key = String(scalar(random, each.K, LongType.STRING, hasBadText));
        Object.defineProperty(message[localName], key, {
          value: single(each.V),
          enumerable: true,
          writable: true,
          configurable: true,
        });
      });
    } else if (oneof) {
      message[oneof] = { oneofKind: localName, [localName]: single(each) };
    } else {
      message[localName] = each.repeat ? some(random, 4, () => single(each)) : single(each);
    }
  });
  return message;
}

const UNKNOWN = [
  "a0 06 ff ff ff ff ff ff ff ff ff 01",
  "a1 06 0102030405060708",
  "a5 06 01020304",
  "ab 06 0a 01 ff 0b 0c ac 06",
];

/** What a producer may add to a message: unknown fields of every wire type, and a second message to merge. */
export function withExtras(random, wire, more) {
  const unknown = () => (random(3) ? hex(pick(random, UNKNOWN)) : field(4000, hex("ff 00")));
  return concat(...some(random, 1, unknown), wire, ...some(random, 1, unknown), ...some(random, 1, more));
}

// biome-ignore format: a table
export const SPLICES = [
  "", "00", "80", "ff", "0b", "0c", "0b0c", "0b14", "7f", "08", "12", "ffffffff0f", "ffffffff07", "8080808010", "808080808000",
  "ffffffffffffffffff01", "ff".repeat(10), "eda080",
];

export function damaged(random, wire) {
  const at = random((random(2) ? wire.length : Math.min(wire.length, 24)) + 1);
  const insert = random(3) ? hex(pick(random, SPLICES)) : varint(random(300));
  return concat(wire.subarray(0, at), insert, wire.subarray(at + pick(random, [0, 1, 1, 1, 2, 1e9])));
}

// biome-ignore format: a table
const WRONG = [
  undefined, null, -1, 0, -0, 1.5, 2 ** 31, 2 ** 32, 2 ** 53, 2 ** 64, 1e39, Number.NaN, true, false, "", "0", "00", "-0", "1", " 1", "1e3", "0x10",
  "abc", "-1", "18446744073709551616", BigInt(0), BigInt(-1), BigInt(1) << BigInt(64), [], [1], ["a"], [undefined], {}, { 1: 1 }, { x: "y" },
  { "01": "a" }, { length: 1, 0: 1 }, { oneofKind: "chosen" }, { oneofKind: "none" }, new Uint8Array(0), new Uint8Array(2), new Uint16Array(2), Object("a"),
];

/** Gives some 64-bit fields a value of up to 2 ** 128 either way, as a bigint, a number or a string. */
export function withWildLongs(random, type, message) {
  const wild = (longType) => {
    const size = (BigInt(1) << BigInt(pick(random, [53, 63, 64, 128, random(129)]))) - BigInt(random(3));
    const value = random(2) ? size : -size;
    // By way of a string, since Hermes 0.12 can't be trusted with the bigint.
    const forms = [value, value.toString(), Number(value.toString())];
    return forms[random(4) ? (longType ?? LongType.STRING) : random(3)];
  };
  const longs = type.fields.filter((each) => ScalarType[(each.V ?? each).T]?.endsWith("64"));
  some(random, longs.length && 2, () => pick(random, longs)).forEach(({ localName, oneof, repeat, K, V, L }) => {
    if (V) message[localName][ScalarType[K].endsWith("64") && random(2) ? wild(LongType.STRING) : 1] = wild(V.L);
    else if (oneof) message[oneof] = { oneofKind: localName, [localName]: wild(L) };
    else message[localName] = repeat ? [wild(L)] : wild(L);
  });
  return message;
}

/** Puts a value of the wrong kind somewhere in the message. */
export function illTyped(random, message) {
  let holder = message;
  for (;;) {
    const keys = Object.keys(holder);
    const filled = keys.filter((key) => typeof holder[key] === "object" && Object.keys(holder[key] ?? {}).length > 0);
    const key = pick(random, filled.length > 0 && random(2) ? filled : keys.concat("nested"));
    if (!filled.includes(key) || ArrayBuffer.isView(holder[key]) || random(4) === 0) {
      holder[key] = pick(random, WRONG);
      return message;
    }
    holder = holder[key];
  }
}
