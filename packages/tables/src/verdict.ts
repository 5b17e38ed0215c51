// Whether a type's own code is as shipped, so that a table can stand in for it.
import { type IMessageType, MessageType, UnknownFieldHandler } from "@protobuf-ts/runtime";
import { firstReplaced, type Holder, isEnumerable, owns, type ParameterCounts } from "./as-shipped.ts";
import { HANDLERS } from "./unknown-field-handler.ts";

const TYPE_METHODS: ParameterCounts = { create: 1, internalBinaryRead: 4, internalBinaryWrite: 3 };
const MAP_READER_PARAMETERS = 3;
const REFLECTION: Record<string, ParameterCounts> = {
  refBinReader: { prepare: 0, read: 4, mapEntry: 3, scalar: 3 },
  refBinWriter: { prepare: 0, write: 3, mapEntry: 5, message: 5, scalar: 5, packed: 4, scalarInfo: 2 },
};

function chainOf(type: object): Holder[] {
  const chain: Holder[] = [];
  for (let link = Object.getPrototypeOf(type); link; link = Object.getPrototypeOf(link)) chain.push(link);
  return chain;
}

/** The `MessageType.prototype` of the type's own copy of the runtime. Undefined for a type that is built on none. */
export function runtimeOf(type: object): IMessageType<object> | undefined {
  const isRuntime = (link: object): boolean =>
    ["fromBinary", "toJsonString", "mergePartial"].every((key) => owns(link, key));
  return chainOf(type).filter(isRuntime).pop() as IMessageType<object> | undefined;
}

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
    const shipped = Object.getPrototypeOf(sampleOf(runtime)[key]);
    return firstReplaced(Object(type[key]), shipped, REFLECTION[key]) || type[key].info?.fields !== type.fields;
  })[0];
}

/** Sees the functions that all types share, so that from now on even a perfect copy of one is noticed. */
export function seeRuntime(runtime: object): void {
  firstReplaced(runtime, runtime, TYPE_METHODS);
  replacedReflection(sampleOf(runtime), runtime);
  firstReplaced(UnknownFieldHandler, UnknownFieldHandler, HANDLERS);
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
  const own = chainOf(type).find((link) => Object.getPrototypeOf(link) === runtime);
  if (!own || !Object.keys(TYPE_METHODS).every((key) => owns(own, key) && own[key] !== runtime[key])) return undefined;
  // Methods that were assigned to a class which declares its own are wrappers on code for size.
  return isEnumerable(own, "create") && !isEnumerable(own, "constructor") ? undefined : own;
}

export function isGeneratedForSpeed(type: object): boolean {
  const runtime = runtimeOf(type);
  return !!(runtime && classForSpeed(type, runtime));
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
  const methods = { ...TYPE_METHODS, ...Object.fromEntries(mapReaders.map((key) => [key, MAP_READER_PARAMETERS])) };
  const rechecks = forSpeed ? rechecksForSpeed(type, mapReaders) : rechecksForSize(type);
  const replaced =
    firstReplaced(type, forSpeed || runtime, methods) || (forSpeed ? undefined : replacedReflection(type, runtime));
  if (replaced)
    return { reason: `${typeName} has ${replaced[0] === "i" ? "an" : "a"} ${replaced} of its own`, ...rechecks };
  return { goal: forSpeed ? "speed" : "size", isOfOurRuntime: runtime === MessageType.prototype, ...rechecks };
}
