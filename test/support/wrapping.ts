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

/** Each gives an object, the key of a function that is looked up on it, and the one `this` that it gets, if it gets only one. */
function targetsOf(random, type, isForSize, root) {
  const chainOf = (each, withRuntime) => [
    each,
    Object.getPrototypeOf(each),
    ...(withRuntime ? [MessageType.prototype] : []),
  ];
  const onChain = (key) => {
    const holder = pick(random, chainOf(type, isForSize));
    return [holder, key, holder !== MessageType.prototype && type];
  };
  const own = () => onChain(pick(random, ["create", "internalBinaryRead", "internalBinaryWrite"]));
  const front = () => [pick(random, [...chainOf(root, true), MessageType.prototype]), pick(random, FRONT_DOORS), root];
  const handler = () => [UnknownFieldHandler, pick(random, ["onRead", "onWrite"]), UnknownFieldHandler];
  const reflection = (object, Class) => () => {
    const holder = pick(random, [object, Class.prototype]);
    return [holder, pick(random, methodsOf(Class)), holder === object && object];
  };
  const forSizeOnly = [
    reflection(type.refBinReader, ReflectionBinaryReader),
    reflection(type.refBinWriter, ReflectionBinaryWriter),
  ];
  const mapReader = () => (type.binaryReadMap6 ? onChain("binaryReadMap6") : own());
  return [own, own, own, front, front, handler, ...(isForSize ? forSizeOnly : [mapReader])];
}

const FRONT_DOORS = ["fromBinary", "toBinary"];
/** Those that can be called twice with the same arguments. */
const REPEATABLE = [...FRONT_DOORS, "create", "internalBinaryWrite", "onRead"];

const like = ({ name, length }, wrapper) =>
  Object.defineProperties(wrapper, { name: { value: name }, length: { value: length } });

/** Ways to write a wrapper. `run` does its work. */
const STYLES = {
  anonymous: (run) =>
    function (...args) {
      return run(this, args);
    },
  named: (run) =>
    function traced(first, ...rest) {
      return run(this, [first, ...rest]);
    },
  // A spy has its original's name and length, and a record of its own.
  spy: (run, original) => Object.assign(like(original, STYLES.anonymous(run)), { mock: {} }),
  proxy: (run, original) => new Proxy(original, { apply: (_, self, args) => run(self, args) }),
  bound(run, original, self) {
    if (!self) return STYLES.proxy(run, original);
    return like(original, STYLES.anonymous(run)).bind(self);
  },
  method: (run, original) => {
    const { wrapper } = {
      wrapper(...args) {
        return run(this, args);
      },
    };
    return like(original, wrapper);
  },
};

/** Returns what a program sees, with `installCodecs` or without, and what the type goes by once the wrapper is gone. */
export function observeWrapped(seed, isInstalled) {
  const random = randomFrom(seed);
  const isForSize = random(2) === 0;
  const { Strings, Simple } = isForSize ? forSize : forSpeed;
  const [holder, key, onlySelf] = pick(
    random,
    targetsOf(random, pick(random, [Strings, Simple]), isForSize, Strings),
  )();
  const [style, time, tables, restoresByAssigning, callsTwice] = [
    pick(random, Object.keys(STYLES)),
    random(3),
    random(3) ? pick(random, WITH_TABLES) : { tables: false },
    random(2),
    random(3) === 0 && REPEATABLE.includes(key),
  ];
  const options = isInstalled ? undefined : binaryOptions;
  let original: (...args) => unknown;
  let wasOwn = false;
  let calls = 0;
  const run = (self, args) => {
    calls += self === onlySelf ? 1 : 1000;
    if (key === "onWrite") return undefined;
    const isRedacting = key === "internalBinaryWrite" || key === "write" || key === "toBinary";
    const given = isRedacting ? [{ ...args[0], s: "*", singular: "*" }, ...args.slice(1)] : args;
    if (callsTwice) original.apply(self, given);
    const result = original.apply(self, given);
    if (key === "create" || key === "fromBinary") result.stamp = calls;
    return result;
  };
  const roundTrip = () => {
    const message = Strings.fromBinary(WIRE, options);
    return snapshot([message, Strings.toBinary(message, options)]);
  };
  const steps = [() => isInstalled && installCodecs(tables), roundTrip];
  steps.splice(time, 0, () => {
    original = holder[key];
    wasOwn = Object.getOwnPropertyDescriptor(holder, key) !== undefined;
    holder[key] = STYLES[style](run, original, onlySelf);
  });
  const seen = [...steps, roundTrip, roundTrip].map((step) => step()).filter((result) => typeof result === "string");
  const whileWrapped = isInstalled && inspectCodecs(Strings);
  if (wasOwn || (restoresByAssigning && !FRONT_DOORS.includes(key))) holder[key] = original;
  else delete holder[key];
  // Putting back the method from before the call takes ours off, as the manual says.
  if (isInstalled && FRONT_DOORS.includes(key)) installCodecs(tables);
  seen.push(roundTrip(), calls);
  const isGeneratedClass = !isForSize && holder !== MessageType.prototype && holder !== UnknownFieldHandler;
  return {
    seen,
    whileWrapped,
    afterwards: isInstalled && inspectCodecs(Strings),
    hasTables: tables.tables !== false,
    isOnFrontDoor: FRONT_DOORS.includes(key),
    // The look-alike that the manual lists: a method for a method, and there first.
    isLookAlike: style === "method" && wasOwn && time < (isGeneratedClass ? 2 : 1),
    about: `seed ${seed}: ${style} ${key} at time ${time}`,
  };
}
