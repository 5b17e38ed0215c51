// What runs on each call under `installCodecs`: a table first, where one pays, and then the generated
// code as a bound type would call it.
import type { BinaryReadOptions, BinaryWriteOptions } from "@protobuf-ts/runtime";
import { nameRefusedValue, restoreProtoKeys, standInCount } from "@protobuf-ts-codecs/schema";
import { readByTable, writeByTable } from "@protobuf-ts-codecs/tables";
import type { Method } from "./install-methods.ts";
import type { Current, Installation } from "./installation.ts";
import { behind, type Factory } from "./installed-factory.ts";
import { type InstalledType, installedType } from "./installed-type.ts";
import { type AnyMessageType, typedReader, typedWriter } from "./typed-call.ts";

/** `installedType`, remembering the last answer, since calls tend to come in runs. */
function typeFinder(): (current: Current, type: AnyMessageType, factory: Factory) => InstalledType {
  let lastCurrent: Current | undefined;
  let lastType: AnyMessageType | undefined;
  let lastFactory: Factory | undefined;
  let last: InstalledType;
  return (current, type, factory) => {
    if (type !== lastType || current !== lastCurrent || factory !== lastFactory || last.isOutdated?.()) {
      last = installedType(current, type, factory.bound?.fields);
      lastType = type;
      lastCurrent = current;
      lastFactory = factory;
    }
    return last;
  };
}

export function installedFromBinary(installation: Installation, before: Method): Method {
  // Under Metro, each use of an import from another file is a call to `require`.
  const [read, countStandIns, toTypedReader] = [readByTable, standInCount, typedReader];
  const find = typeFinder();
  let lastSource = behind(undefined);

  return function fromBinary(this: AnyMessageType, bytes: Uint8Array, options?: Partial<BinaryReadOptions>): object {
    const current = installation.current;
    if (!current) return before.call(this, bytes, options);
    const defaults = current.readDefaults;
    const factory = options?.readerFactory ?? defaults.readerFactory;
    const readUnknownField = options?.readUnknownField ?? defaults.readUnknownField;
    if (factory !== lastSource.factory) lastSource = behind(factory);
    let source = lastSource;
    const known = find(current, this, source);
    // A bound type's own factory would only do again what is done here.
    const bound = source.bound;
    const readerFactory = bound ? ((bound.inner as typeof factory) ?? defaults.readerFactory) : factory;

    const table = known.readBy;
    if (table) {
      if (bound && !bound.inner) source = behind(readerFactory);
      const decoder = source.decoder?.();
      const tuning = current.tuning;
      // Only our UTF-8 codecs have a policy.
      const message =
        decoder?.policy &&
        table.canRead() &&
        (tuning.beatsCodeForSpeed || table.isForSize) &&
        read(table, bytes, decoder, readUnknownField, tuning.batchBytesFrom);
      if (message) return message;
    }

    installation.reached.fromBinary++;
    const standIns = countStandIns();
    const reader = toTypedReader(readerFactory(bytes), bytes, known);
    const merged = options ? { ...options, readerFactory: factory, readUnknownField } : defaults;
    const message = this.internalBinaryRead(reader, bytes.byteLength, merged);
    if (countStandIns() !== standIns) restoreProtoKeys(message);
    return message;
  };
}

export function installedToBinary(installation: Installation, before: Method): Method {
  const [write, toTypedWriter] = [writeByTable, typedWriter];
  const find = typeFinder();
  let lastSource = behind(undefined);

  return function toBinary(this: AnyMessageType, message: object, options?: Partial<BinaryWriteOptions>): Uint8Array {
    const current = installation.current;
    if (!current) return before.call(this, message, options);
    const defaults = current.writeDefaults;
    const factory = options?.writerFactory ?? defaults.writerFactory;
    const writeUnknownFields = options?.writeUnknownFields ?? defaults.writeUnknownFields;
    if (factory !== lastSource.factory) lastSource = behind(factory);
    let source = lastSource;
    const known = find(current, this, source);
    const bound = source.bound;
    const writerFactory = bound ? ((bound.inner as typeof factory) ?? defaults.writerFactory) : factory;

    const table = known.writeBy;
    if (table && typeof writeUnknownFields === "boolean") {
      if (bound && !bound.inner) source = behind(writerFactory);
      const encoder = source.encoder?.();
      const tuning = current.tuning;
      const bytes =
        encoder?.write &&
        table.canWrite() &&
        (tuning.beatsCodeForSpeed || table.isForSize) &&
        write(table, message, encoder, source.copyOut, writeUnknownFields, tuning);
      if (bytes) return bytes;
    }

    installation.reached.toBinary++;
    try {
      const merged = options ? { ...options, writerFactory: factory, writeUnknownFields } : defaults;
      return this.internalBinaryWrite(message, toTypedWriter(writerFactory(), known), merged).finish();
    } catch (error) {
      throw nameRefusedValue(error, this, message);
    }
  };
}
