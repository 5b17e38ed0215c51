// One seeded case of a wrapper on a function that a table goes around. It needs a runtime that the library hasn't seen.
import { MessageType, ReflectionBinaryReader, ReflectionBinaryWriter, UnknownFieldHandler } from "@protobuf-ts/runtime";
import * as forSize from "@protobuf-ts-codecs/codegen/size-bigint/strings.ts";
import * as forSpeed from "@protobuf-ts-codecs/codegen/speed-bigint/strings.ts";
import { binaryOptions, inspectCodecs, installCodecs } from "protobuf-ts-codecs";
import { WITH_TABLES } from "./installed.ts";
import { pick, randomFrom } from "./random.ts";
import { snapshot } from "./snapshot.ts";
import { concat, field, hex, utf8 } from "./wire.ts";

const UNKNOWN = hex("a0 06 01");
const simple = concat(field(1, utf8("secret")), hex("10 07"), UNKNOWN);
const WIRE = concat(
  field(1, utf8("é")),
  field(6, field(1, utf8("k")), field(2, utf8("v"))),
  field(9, simple),
  field(9),
  UNKNOWN,
);
const methodsOf = ({ prototype }) => Object.getOwnPropertyNames(prototype).filter((key) => key !== "constructor");

/** Each gives an object and the key of a function that is looked up on it. */
function targetsOf(random, type, isForSize) {
  const chain = [type, Object.getPrototypeOf(type), ...(isForSize ? [MessageType.prototype] : [])];
  const own = () => [pick(random, chain), pick(random, ["create", "internalBinaryRead", "internalBinaryWrite"])];
  const handler = () => [UnknownFieldHandler, pick(random, ["onRead", "onWrite"])];
  const reflection = (object, Class) => () => [pick(random, [object, Class.prototype]), pick(random, methodsOf(Class))];
  const forSizeOnly = [
    reflection(type.refBinReader, ReflectionBinaryReader),
    reflection(type.refBinWriter, ReflectionBinaryWriter),
  ];
  const mapReader = () => (type.binaryReadMap6 ? [pick(random, chain), "binaryReadMap6"] : own());
  return [own, own, own, handler, ...(isForSize ? forSizeOnly : [mapReader])];
}

/** Ways to write a wrapper. `run` does its work. */
const STYLES = [
  (run) =>
    function (...args) {
      return run(this, args);
    },
  (run) =>
    function traced(first, ...rest) {
      return run(this, [first, ...rest]);
    },
  // A spy has its original's name and length, and a record of its own.
  (run, { name, length }) => {
    const spy = STYLES[0](run);
    return Object.defineProperties(spy, { name: { value: name }, length: { value: length }, mock: { value: {} } });
  },
];

/** Returns what a program sees, with `installCodecs` or without, and what the type goes by once the wrapper is gone. */
export function observeWrapped(seed, isInstalled) {
  const random = randomFrom(seed);
  const isForSize = random(2) === 0;
  const { Strings, Simple } = isForSize ? forSize : forSpeed;
  const [holder, key] = pick(random, targetsOf(random, pick(random, [Strings, Simple]), isForSize))();
  const [style, time, tables, restoresByAssigning] = [
    pick(random, STYLES),
    random(3),
    pick(random, WITH_TABLES),
    random(2),
  ];
  const options = isInstalled ? undefined : binaryOptions;
  const original = holder[key];
  const wasOwn = Object.getOwnPropertyDescriptor(holder, key) !== undefined;
  let calls = 0;
  const run = (self, args) => {
    calls++;
    if (key === "onWrite") return undefined;
    const isRedacting = key === "internalBinaryWrite" || key === "write";
    const result = original.apply(self, isRedacting ? [{ ...args[0], s: "*" }, ...args.slice(1)] : args);
    if (key === "create") result.stamp = calls;
    return result;
  };
  const roundTrip = () => {
    const message = Strings.fromBinary(WIRE, options);
    return snapshot([message, Strings.toBinary(message, options)]);
  };
  const steps = [() => isInstalled && installCodecs(tables), roundTrip];
  steps.splice(time, 0, () => {
    holder[key] = style(run, original);
  });
  const seen = [...steps, roundTrip, roundTrip].map((step) => step()).filter((result) => typeof result === "string");
  const whileWrapped = isInstalled && inspectCodecs(Strings);
  if (wasOwn || restoresByAssigning) holder[key] = original;
  else delete holder[key];
  seen.push(roundTrip(), calls);
  return {
    seen,
    whileWrapped,
    afterwards: isInstalled && inspectCodecs(Strings),
    about: `seed ${seed}: ${key} at time ${time}`,
  };
}
