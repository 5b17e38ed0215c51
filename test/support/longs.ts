// One seeded case of: a 64-bit value gives stock's bytes, or stock's refusal.
import { BinaryWriter } from "@protobuf-ts/runtime";
import { binaryOptions } from "protobuf-ts-codecs";
import { VARIANTS } from "./fixtures.ts";
import { WITH_TABLES, whileInstalled } from "./installed.ts";
import { pick, randomFrom } from "./random.ts";

const TYPES = ["Int64", "Uint64", "Sint64", "Fixed64", "Sfixed64"];
const stockWriter = () => new BinaryWriter({ encode: () => new Uint8Array(0) });

function drawValue(random) {
  const edge = pick(random, [0, 31, 32, 53, 63, 64, random(66)]);
  const size = (edge ? BigInt(1) << BigInt(edge) : BigInt(0)) + BigInt(random(5) - 2);
  const value = random(2) ? size : -size;
  const text = value.toString();
  const inBase = (prefix, base) => prefix + size.toString(base);
  const spellings = [
    `+${text}`,
    ` ${text}`,
    `${text}\n`,
    text.replace(/\d/, "00$&"),
    `${text}.0`,
    `${text}e0`,
    "-0",
    "",
  ];
  // A number by way of a string, since Hermes 0.12 can't be trusted with the bigint.
  const number = Number(text);
  return pick(random, [
    value,
    value,
    text,
    number,
    pick(random, [...spellings, inBase("0x", 16), inBase("0o", 8), inBase("0b", 2)]),
    pick(random, [number + 0.5, -0, Number.NaN, Infinity, "NaN", "1e+21", "0.5", undefined, null, true, Object(7)]),
  ]);
}

function outcomeOf(write) {
  try {
    return write().join();
  } catch ({ name, message }) {
    return `${name}: ${message.replace(/\.? ?The value is at .*|\.$/, "")}`;
  }
}

/** Returns a description of the first difference, if there is one. */
export function miswritingAt(seed) {
  const random = randomFrom(seed);
  const [type, value] = [pick(random, TYPES), drawValue(random)];
  const { Scalars } = pick(random, Object.values(VARIANTS));
  const message = Object.assign(Scalars.create(), random(2) ? { [`one${type}`]: value } : { [`many${type}`]: [value] });
  const byWriter = (writer) => () => writer[type.toLowerCase()](value).finish();
  const pairs = [
    [byWriter(binaryOptions.writerFactory()), byWriter(stockWriter())],
    [
      () => whileInstalled(WITH_TABLES[1], () => Scalars.toBinary(message)),
      () => Scalars.toBinary(message, { writerFactory: stockWriter }),
    ],
  ];
  const [actual, expected] = pairs.map((pair) => pair.map(outcomeOf)).find(([ours, stock]) => ours !== stock) ?? [];
  return actual === expected
    ? undefined
    : `Seed ${seed}, ${type} of ${typeof value} ${value}: ${actual} and not ${expected}`;
}
