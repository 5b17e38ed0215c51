// The `fromBinary` and `toBinary` that `installCodecs` puts on the runtime: a table first, where one
// pays, and then the generated code as a bound type would call it.
import {
  type BinaryReadOptions,
  type BinaryWriteOptions,
  binaryReadOptions,
  binaryWriteOptions,
} from "@protobuf-ts/runtime";
import { type FieldCodecs, nameRefusedValue, restoreProtoKeys, standInCount } from "@protobuf-ts-codecs/schema";
import { readByTable, type Table, type TableTuning, tableOf, writeByTable } from "@protobuf-ts-codecs/tables";
import { type Decoder, type Encoder, offeredBy } from "@protobuf-ts-codecs/utf8/internal";
import type { CopyOut } from "@protobuf-ts-codecs/writer/internal";
import {
  type AnyMessageType,
  BOUND_FACTORY,
  type BoundFactory,
  type KnownType,
  knownType,
  typedReader,
  typedWriter,
} from "./typed-call.ts";

export type BinaryMethods = Pick<AnyMessageType, "fromBinary" | "toBinary">;

export interface InstalledCall {
  fields: FieldCodecs;
  tuning: TableTuning;
}

interface InstalledType extends KnownType {
  /** Undefined where the generated code is faster, or the type has field codecs. */
  readBy: Table | undefined;
  writeBy: Table | undefined;
  /** The same under each bound type's fields. */
  bound: WeakMap<FieldCodecs, InstalledType> | undefined;
}

/** What the calls in force add up to. */
interface Current extends InstalledCall {
  types: WeakMap<AnyMessageType, InstalledType>;
}

export interface Installation {
  calls: InstalledCall[];
  current: Current | undefined;
  /** The methods that we put on the runtime, and those that it had. */
  ours: BinaryMethods | undefined;
  before: BinaryMethods | undefined;
}

/** A factory, and what is behind it if it is ours or a bound type's. */
interface Factory {
  factory: unknown;
  bound: BoundFactory<never> | undefined;
  decoder: (() => Decoder) | undefined;
  encoder: (() => Encoder) | undefined;
  copyOut: CopyOut | undefined;
}

function inspect(factory: unknown): Factory {
  const mark = (factory as { [BOUND_FACTORY]?: BoundFactory<never> } | undefined)?.[BOUND_FACTORY];
  const bound = mark?.self === factory ? mark : undefined;
  const { decoder, encoder, copyOut } = offeredBy<Partial<Factory>>(bound ? bound.inner : factory) || {};
  return { factory, bound, decoder, encoder, copyOut };
}

function describe(type: AnyMessageType, layers: FieldCodecs[], { reads, writes }: TableTuning): InstalledType {
  const { scope, hasFields } = knownType(type, ...layers);
  const table = hasFields ? undefined : tableOf(type);
  // A table gives up by itself on a type whose methods aren't the generated ones at the time.
  const isForSize = table?.check() && table.isForSize;
  return {
    scope,
    hasFields,
    readBy: reads || isForSize ? table : undefined,
    writeBy: writes || isForSize ? table : undefined,
    bound: undefined,
  };
}

function lookUp(current: Current, type: AnyMessageType): InstalledType {
  let known = current.types.get(type);
  if (!known) {
    known = describe(type, [current.fields], current.tuning);
    current.types.set(type, known);
  }
  return known;
}

function underBinding(
  current: Current,
  type: AnyMessageType,
  installed: InstalledType,
  fields: FieldCodecs,
): InstalledType {
  installed.bound ??= new WeakMap();
  let known = installed.bound.get(fields);
  if (!known) {
    known = describe(type, [fields, current.fields], current.tuning);
    installed.bound.set(fields, known);
  }
  return known;
}

export function installedMethods(installation: Installation, before: BinaryMethods): BinaryMethods {
  const [readDefaults, writeDefaults] = [binaryReadOptions(), binaryWriteOptions()];
  // Under Metro, each use of an import from another file is a call to `require`.
  const [read, write, countStandIns, toTypedReader, toTypedWriter] = [
    readByTable,
    writeByTable,
    standInCount,
    typedReader,
    typedWriter,
  ];
  // Calls tend to come in runs, so the last of each is kept.
  let reading = inspect(undefined);
  let writing = reading;
  let lastCurrent: Current | undefined;
  let lastType: AnyMessageType | undefined;
  let lastKnown: InstalledType;

  function find(current: Current, type: AnyMessageType, { bound }: Factory): InstalledType {
    if (type !== lastType || current !== lastCurrent) {
      lastKnown = lookUp(current, type);
      lastType = type;
      lastCurrent = current;
    }
    return bound ? underBinding(current, type, lastKnown, bound.fields) : lastKnown;
  }

  return {
    fromBinary(this: AnyMessageType, bytes: Uint8Array, options?: Partial<BinaryReadOptions>): object {
      const current = installation.current;
      if (!current) return before.fromBinary.call(this, bytes, options);
      const factory = options?.readerFactory ?? readDefaults.readerFactory;
      const readUnknownField = options?.readUnknownField ?? readDefaults.readUnknownField;
      if (factory !== reading.factory) reading = inspect(factory);
      let source = reading;
      const known = find(current, this, source);
      const readerFactory = source.bound ? (source.bound.inner ?? readDefaults.readerFactory) : factory;
      const table = known.readBy;
      if (table) {
        if (source.bound && !source.bound.inner) source = inspect(readerFactory);
        const decoder = source.decoder?.();
        // A custom codec has no short strings.
        const message =
          decoder?.from &&
          table.check() &&
          read(table, bytes, decoder, readUnknownField, current.tuning.batchBytesFrom);
        if (message) return message;
      }
      const standIns = countStandIns();
      const reader = toTypedReader(readerFactory(bytes), bytes, known);
      const merged = options ? { ...options, readerFactory: factory, readUnknownField } : readDefaults;
      const message = this.internalBinaryRead(reader, bytes.byteLength, merged);
      if (countStandIns() !== standIns) restoreProtoKeys(message);
      return message;
    },

    toBinary(this: AnyMessageType, message: object, options?: Partial<BinaryWriteOptions>): Uint8Array {
      const current = installation.current;
      if (!current) return before.toBinary.call(this, message, options);
      const factory = options?.writerFactory ?? writeDefaults.writerFactory;
      const writeUnknownFields = options?.writeUnknownFields ?? writeDefaults.writeUnknownFields;
      if (factory !== writing.factory) writing = inspect(factory);
      let source = writing;
      const known = find(current, this, source);
      const writerFactory = source.bound ? (source.bound.inner ?? writeDefaults.writerFactory) : factory;
      const table = known.writeBy;
      if (table && typeof writeUnknownFields === "boolean") {
        if (source.bound && !source.bound.inner) source = inspect(writerFactory);
        const encoder = source.encoder?.();
        const bytes =
          encoder?.write &&
          table.check() &&
          write(table, message, encoder, source.copyOut, writeUnknownFields, current.tuning);
        if (bytes) return bytes;
      }
      try {
        const merged = options ? { ...options, writerFactory: factory, writeUnknownFields } : writeDefaults;
        return this.internalBinaryWrite(message, toTypedWriter(writerFactory(), known), merged).finish();
      } catch (error) {
        throw nameRefusedValue(error, this, message);
      }
    },
  };
}
