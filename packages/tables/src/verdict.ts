// Whether a table can stand in for a type. Each check is exact, and so the same on every engine and under every bundler.
import { MessageType } from "@protobuf-ts/runtime";
import { runtimeOf } from "@protobuf-ts-codecs/wire";
import { firstReplaced, firstSeen, type Holder } from "./first-seen.ts";
import { seeHandler } from "./unknown-field-handler.ts";

const TYPE_METHODS = ["create", "internalBinaryRead", "internalBinaryWrite"];
const REFLECTION: Record<string, string[]> = {
  refBinReader: ["prepare", "read", "mapEntry", "scalar"],
  refBinWriter: ["prepare", "write", "mapEntry", "message", "scalar", "packed", "scalarInfo"],
};

let sampleTypes: WeakMap<object, Holder> | undefined;

/** A type as that copy makes it. Its reflection classes can be reached in no other way. */
function sampleOf(runtime: Holder): Holder {
  sampleTypes ||= new WeakMap();
  const sample = sampleTypes.get(runtime) || Reflect.construct(runtime.constructor, ["", []]);
  sampleTypes.set(runtime, sample);
  return sample;
}

function replacedReflection(type: Holder, runtime: Holder): string | undefined {
  return Object.keys(REFLECTION).filter((key) => {
    const original = Object.getPrototypeOf(sampleOf(runtime)[key]);
    return firstReplaced(Object(type[key]), original, REFLECTION[key]) || type[key].info?.fields !== type.fields;
  })[0];
}

/** Sees the functions that all types share. */
export function seeRuntime(runtime: object): void {
  firstSeen(runtime);
  replacedReflection(sampleOf(runtime), runtime);
  seeHandler();
}

/** Whether the functions that were judged are still in place. Each call runs the one for its direction. */
interface Rechecks {
  isReadingUnchanged(): boolean;
  isWritingUnchanged(): boolean;
}

export interface Verdict extends Rechecks {
  /** What the type was generated for. Undefined if a table can't stand in for it, and `reason` then says why. */
  goal?: "speed" | "size";
  reason?: string;
  /** Whether the type's `UnknownFieldHandler` is the one that we can see. Another copy's can't be reached. */
  isOfOurRuntime?: boolean;
}

function rechecksForSpeed(type: Holder, mapReaders: string[]): Rechecks {
  const { create, internalBinaryRead, internalBinaryWrite } = type;
  const others = mapReaders.map((key) => type[key]);
  const count = others.length;
  return {
    isReadingUnchanged() {
      for (let index = 0; index < count; index++) if (type[mapReaders[index]] !== others[index]) return false;
      return type.create === create && type.internalBinaryRead === internalBinaryRead;
    },
    isWritingUnchanged: () => type.internalBinaryWrite === internalBinaryWrite,
  };
}

/** Spelled out, because a lookup by a variable's name costs several times as much. */
function rechecksForSize(type: Holder): Rechecks {
  const { create, internalBinaryRead, internalBinaryWrite, refBinReader, refBinWriter } = type;
  const [reader, writer]: Holder[] = [Object(refBinReader), Object(refBinWriter)];
  const { prepare: prepareReading, read, mapEntry: readEntry, scalar: readScalar } = reader;
  const { prepare, write, mapEntry, message, scalar, packed, scalarInfo } = writer;
  // biome-ignore format: a line for each object
  return {
    isReadingUnchanged: () =>
      type.create === create && type.internalBinaryRead === internalBinaryRead && type.refBinReader === refBinReader &&
      reader.prepare === prepareReading && reader.read === read && reader.mapEntry === readEntry && reader.scalar === readScalar,
    isWritingUnchanged: () =>
      type.internalBinaryWrite === internalBinaryWrite && type.refBinWriter === refBinWriter &&
      writer.prepare === prepare && writer.write === write && writer.mapEntry === mapEntry && writer.message === message &&
      writer.scalar === scalar && writer.packed === packed && writer.scalarInfo === scalarInfo,
  };
}

/** Code for speed defines all three methods on a class right above the runtime's, and code for size none. */
function classForSpeed(type: object, runtime: Holder): Holder | undefined {
  const parent = Object.getPrototypeOf(type);
  if (parent === runtime) return undefined;
  if (Object.getPrototypeOf(parent) !== runtime) return classForSpeed(parent, runtime);
  const own = firstSeen(parent);
  return TYPE_METHODS.every((key) => own[key] && own[key] !== firstSeen(runtime)[key]) ? parent : undefined;
}

export function judge(type: Holder): Verdict {
  const { typeName } = type;
  const runtime = runtimeOf(type);
  if (!runtime || !type.messagePrototype) {
    const reason = `${typeName} isn't built on the MessageType of @protobuf-ts/runtime 2.9.2 or later`;
    return { reason, isReadingUnchanged: () => true, isWritingUnchanged: () => true };
  }
  const forSpeed = classForSpeed(type, runtime);
  const mapReaders = Object.getOwnPropertyNames(forSpeed || {}).filter((key) => key.startsWith("binaryReadMap"));
  const methods = [...TYPE_METHODS, ...mapReaders];
  const rechecks = forSpeed ? rechecksForSpeed(type, mapReaders) : rechecksForSize(type);
  const replaced =
    firstReplaced(type, forSpeed || runtime, methods) || (forSpeed ? undefined : replacedReflection(type, runtime));
  if (replaced)
    return { reason: `${typeName} has ${replaced[0] === "i" ? "an" : "a"} ${replaced} of its own`, ...rechecks };
  return { goal: forSpeed ? "speed" : "size", isOfOurRuntime: runtime === MessageType.prototype, ...rechecks };
}
