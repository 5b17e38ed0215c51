// Whether all that a table goes around is as protobuf-ts shipped it. Apps wrap these functions to redact,
// validate, trace and mock. Each is known by its look when first seen, and by its identity from then on.
import { type IMessageType, MessageType, UnknownFieldHandler } from "@protobuf-ts/runtime";

// biome-ignore lint/suspicious/noExplicitAny: any object's properties, private ones too
type Holder = Record<string, any>;
/** How many parameters each method declares. No minifier or transpiler changes that. */
type Methods = Record<string, number>;

const TYPE_METHODS: Methods = { create: 1, internalBinaryRead: 4, internalBinaryWrite: 3 };
const MAP_READER_PARAMETERS = 3;
const REFLECTION: Record<string, Methods> = {
  refBinReader: { prepare: 0, read: 4, mapEntry: 3, scalar: 3 },
  refBinWriter: { prepare: 0, write: 3, mapEntry: 5, message: 5, scalar: 5, packed: 4, scalarInfo: 2 },
};
const HANDLERS: Methods = { onRead: 5, onWrite: 3, list: 2 };

function owns(holder: object, key: string): boolean {
  return Object.getOwnPropertyDescriptor(holder, key) !== undefined;
}

function isEnumerable(holder: object, key: string): boolean {
  return {}.propertyIsEnumerable.call(holder, key);
}

/** A bundler may add a few characters to a name, and a minifier cuts it to two, or leaves Babel's "value". */
function namingOf(holder: Holder, key: string): string | undefined {
  const name = `${holder[key].name}`;
  if (name.includes(key) && name.length <= key.length + 3) return "its key";
  // Methods have no name only in a class that was lowered to assignments, which are enumerable.
  if (name === "") return isEnumerable(holder, key) ? "none" : undefined;
  return name === "value" ? name : name.length <= 2 ? "short" : undefined;
}

/** A Proxy does, on every engine, and a shipped method never does. */
function printsAsNative(method: object): boolean {
  return /\[native code\]\s*\}\s*$/.test(Function.prototype.toString.call(method));
}

/** Its own keys show a `prototype`, which a native method lacks, and whatever a spy keeps on itself. */
function lookOf(holder: Holder, key: string): string | undefined {
  const method = Object.getOwnPropertyDescriptor(holder, key)?.value;
  const naming =
    typeof method === "function" && key !== "constructor" && !printsAsNative(method)
      ? namingOf(holder, key)
      : undefined;
  return naming && `${naming}: ${Reflect.ownKeys(method).map(String).sort()}`;
}

function looksShipped(holder: Holder, key: string, parameters: number): boolean {
  const look = lookOf(holder, key);
  if (!look || holder[key].length !== parameters) return false;
  const isNativeClass = owns(holder, "constructor") && `${holder.constructor}`.startsWith("class");
  if (isNativeClass && (owns(holder[key], "prototype") || isEnumerable(holder, key))) return false;
  const siblings = Object.getOwnPropertyNames(holder).flatMap((sibling) => lookOf(holder, sibling) ?? []);
  return siblings.filter((sibling) => sibling === look).length * 2 > siblings.length;
}

let seen: WeakMap<object, Holder> | undefined;

/** The function that `holder` was shipped with. Undefined until it has been seen to hold one that looks so. */
export function shippedMethod(holder: object, key: string, parameters: number): unknown {
  seen ??= new WeakMap();
  const methods = seen.get(holder) ?? Object.create(null);
  seen.set(holder, methods);
  if (!methods[key] && looksShipped(holder, key, parameters)) methods[key] = (holder as Holder)[key];
  return methods[key];
}

/** The first of `methods` that `object` doesn't have as `holder` was shipped with it. Each gets seen. */
function firstReplaced(object: Holder, holder: object, methods: Methods): string | undefined {
  return Object.keys(methods).filter((key) => object[key] !== shippedMethod(holder, key, methods[key]))[0];
}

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

let samples: WeakMap<object, Holder> | undefined;

/** A type as that copy makes it. Its reflection classes can be reached in no other way. */
function sampleOf(runtime: Holder): Holder {
  samples ??= new WeakMap();
  const sample = samples.get(runtime) ?? Reflect.construct(runtime.constructor, ["", []]);
  samples.set(runtime, sample);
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

/** `UnknownFieldHandler`, since under Metro each use of an import is a call, and what it was shipped with. */
let handler: Holder = {};
let shippedOnRead: unknown = null;
let shippedOnWrite: unknown = null;
let shippedList: unknown;

/** Says which of `UnknownFieldHandler`'s functions for that direction has been replaced, if any. Runs on each write. */
export function replacedHandler(isWriting: boolean): string | undefined {
  if (isWriting ? handler.onWrite === shippedOnWrite && handler.list === shippedList : handler.onRead === shippedOnRead)
    return undefined;
  handler = UnknownFieldHandler;
  const shipped = (key: string): unknown => shippedMethod(handler, key, HANDLERS[key]);
  [shippedOnRead, shippedOnWrite, shippedList] = ["onRead", "onWrite", "list"].map(shipped);
  const replaced = (isWriting ? ["onWrite", "list"] : ["onRead"]).find((key) => handler[key] !== shipped(key));
  return replaced && `UnknownFieldHandler.${replaced} has been replaced`;
}

/** Whether the functions that were judged are still in place. Each call runs the one for its direction. */
export interface Watch {
  readingHolds(): boolean;
  writingHolds(): boolean;
}

export interface Verdict extends Watch {
  /** What the type was generated for. Undefined if a table can't stand in for it, and `reason` then says why. */
  goal?: "speed" | "size";
  reason?: string;
  /** Whether the type's `UnknownFieldHandler` is the one that we can see. Another copy's can't be reached. */
  isOfOurRuntime?: boolean;
}

function watchForSpeed(type: Holder, mapReaders: string[]): Watch {
  const { create, internalBinaryRead, internalBinaryWrite } = type;
  const others = mapReaders.map((key) => type[key]);
  const count = others.length;
  return {
    readingHolds() {
      for (let index = 0; index < count; index++) if (type[mapReaders[index]] !== others[index]) return false;
      return type.create === create && type.internalBinaryRead === internalBinaryRead;
    },
    writingHolds: () => type.internalBinaryWrite === internalBinaryWrite,
  };
}

/** Spelled out, because a lookup by a variable's name costs several times as much. */
function watchForSize(type: Holder): Watch {
  const { create, internalBinaryRead, internalBinaryWrite, refBinReader, refBinWriter } = type;
  const [reader, writer]: Holder[] = [Object(refBinReader), Object(refBinWriter)];
  const { prepare: prepareReading, read, mapEntry: readEntry, scalar: readScalar } = reader;
  const { prepare, write, mapEntry, message, scalar, packed, scalarInfo } = writer;
  // biome-ignore format: a line for each object
  return {
    readingHolds: () =>
      type.create === create && type.internalBinaryRead === internalBinaryRead && type.refBinReader === refBinReader &&
      reader.prepare === prepareReading && reader.read === read && reader.mapEntry === readEntry && reader.scalar === readScalar,
    writingHolds: () =>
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
    return { reason, readingHolds: () => true, writingHolds: () => true };
  }
  const forSpeed = classForSpeed(type, runtime);
  const mapReaders = Object.getOwnPropertyNames(forSpeed ?? {}).filter((key) => key.startsWith("binaryReadMap"));
  const methods = { ...TYPE_METHODS, ...Object.fromEntries(mapReaders.map((key) => [key, MAP_READER_PARAMETERS])) };
  const watch = forSpeed ? watchForSpeed(type, mapReaders) : watchForSize(type);
  const replaced =
    firstReplaced(type, forSpeed ?? runtime, methods) ?? (forSpeed ? undefined : replacedReflection(type, runtime));
  if (replaced)
    return { reason: `${typeName} has ${replaced[0] === "i" ? "an" : "a"} ${replaced} of its own`, ...watch };
  return { goal: forSpeed ? "speed" : "size", isOfOurRuntime: runtime === MessageType.prototype, ...watch };
}
