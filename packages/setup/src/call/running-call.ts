// How a reader or a writer learns its type. A call leaves a note while it runs, and the factory looks at that note.
import type { IBinaryReader, IBinaryWriter } from "@protobuf-ts/runtime";
import { type FieldCodecs, nameRefusedValue } from "@protobuf-ts-codecs/schema";
import { offer, offeredBy } from "@protobuf-ts-codecs/utf8/internal";
import { type AnyMessageType, isFinished, type KnownType, typedReader, typedWriter } from "./known-type.ts";

/** The note. Each installation has one, and so has each bound type. */
export interface RunningCall {
  /** Undefined between calls. */
  known: KnownType | undefined;
  isWriting: boolean;
  /** The bytes of the call's first reader, or its latest writer. */
  claimed: Uint8Array | IBinaryWriter | undefined;
  readonly boundFields: FieldCodecs | undefined;
}

/** What is behind a factory that looks at a running call. */
export interface CallFactory {
  running: RunningCall;
  inner: unknown;
  /** A bound type's fields travel with its factory, to `installCodecs`. */
  boundFields: FieldCodecs | undefined;
}

// biome-ignore lint/suspicious/noExplicitAny: `fromBinary` or `toBinary`, with any type as `this`
export type Method = (this: any, ...args: any[]) => any;

export function createRunningCall(boundFields?: FieldCodecs): RunningCall {
  return { known: undefined, isWriting: false, claimed: undefined, boundFields };
}

export function runReading(
  running: RunningCall,
  known: KnownType,
  fromBinary: Method,
  type: AnyMessageType,
  bytes: Uint8Array,
  options: unknown,
  hasOptions: boolean,
): object {
  const { known: outer, isWriting, claimed } = running;
  const { standIns } = known.scope;
  const { count, areOff } = standIns;
  running.known = known;
  running.isWriting = false;
  running.claimed = undefined;
  try {
    const message = hasOptions ? fromBinary.call(type, bytes, options) : fromBinary.call(type, bytes);
    if (standIns.count === count || standIns.restore(message)) return message;
    // No key may fail a message, nor a stand-in stay in one. So it is read once more, and the key goes as in stock.
    standIns.areOff = true;
    return runReading(running, known, fromBinary, type, bytes, options, hasOptions);
  } finally {
    // None of them is left for an outer call to search for.
    standIns.count = count;
    standIns.areOff = areOff;
    running.known = outer;
    running.isWriting = isWriting;
    running.claimed = claimed;
  }
}

export function runWriting(
  running: RunningCall,
  known: KnownType,
  toBinary: Method,
  type: AnyMessageType,
  message: object,
  options: unknown,
  hasOptions: boolean,
): Uint8Array {
  const { known: outer, isWriting, claimed } = running;
  running.known = known;
  running.isWriting = true;
  running.claimed = undefined;
  try {
    return hasOptions ? toBinary.call(type, message, options) : toBinary.call(type, message);
  } catch (error) {
    throw nameRefusedValue(error, type, message);
  } finally {
    running.known = outer;
    running.isWriting = isWriting;
    running.claimed = claimed;
  }
}

/** The call's readers are its first, and any on the very same bytes. Another is the app's own, as for a payload. */
function forReading(running: RunningCall, create: Method): Method {
  return function (bytes: Uint8Array): IBinaryReader {
    const { known, claimed } = running;
    const isCalls = known && !running.isWriting && (!claimed || claimed === bytes);
    const reader = create.call(this, bytes);
    if (!isCalls) return reader;
    running.claimed = bytes;
    return typedReader(reader, bytes, known);
  };
}

/** A writer is the call's if none of the call's is unfinished. */
function forWriting(running: RunningCall, create: Method): Method {
  return function (): IBinaryWriter {
    const { known, claimed } = running;
    const isCalls = known && running.isWriting && (!claimed || isFinished(claimed as IBinaryWriter));
    const writer = create.call(this);
    if (!isCalls) return writer;
    running.claimed = typedWriter(writer, known);
    return running.claimed;
  };
}

export function behind(factory: unknown): CallFactory | undefined {
  return (offeredBy(factory, "callFactory") as CallFactory) || undefined;
}

/** Returns a factory that makes what `given` does, and looks at `running`. That is `given` itself if it does so already. */
export function callFactory<Factory>(running: RunningCall, given: Factory, isWriting: boolean): Factory {
  if (typeof given !== "function") return given;
  const under = behind(given);
  if (under?.running === running) return given;
  // This one does the work of the one under it, unless both have bound fields.
  const inner = under && !(running.boundFields && under.boundFields) ? under.inner : given;
  const parts: CallFactory = { running, inner, boundFields: running.boundFields || under?.boundFields };
  return offer((isWriting ? forWriting : forReading)(running, inner as Method), "callFactory", parts) as Factory;
}
