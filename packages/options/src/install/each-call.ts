// What runs on each call under `installCodecs`: a table first, where one pays, and then the generated
// code as a bound type would call it.
import type { BinaryReadOptions, BinaryWriteOptions } from "@protobuf-ts/runtime";
import { nameRefusedValue, restoreProtoKeys, standInCount } from "@protobuf-ts-codecs/schema";
import { readByTable, writeByTable } from "@protobuf-ts-codecs/tables";
import type { Decoder, Utf8Encoder } from "@protobuf-ts-codecs/utf8/internal";
import { type AnyMessageType, typedReader, typedWriter } from "../bind/typed-call.ts";
import { tableToRead, tableToWrite } from "./choose-table.ts";
import { type FactoryFacts, factsAbout } from "./factory-facts.ts";
import type { Installation, Method, SettingsInForce, TypePlan } from "./state.ts";
import { planFor } from "./type-plan.ts";

/** `planFor`, remembering the last answer, since calls tend to come in runs. */
function typeFinder(): (inForce: SettingsInForce, type: AnyMessageType, factory: FactoryFacts) => TypePlan {
  let lastCurrent: SettingsInForce | undefined;
  let lastType: AnyMessageType | undefined;
  let lastFactory: FactoryFacts | undefined;
  let last: TypePlan;
  return (inForce, type, factory) => {
    if (type !== lastType || inForce !== lastCurrent || factory !== lastFactory || last.isOutdated?.()) {
      last = planFor(inForce, type, factory.bound?.fields);
      lastType = type;
      lastCurrent = inForce;
      lastFactory = factory;
    }
    return last;
  };
}

export function installedFromBinary(installation: Installation, before: Method): Method {
  // Under Metro, each use of an import from another file is a call to `require`.
  const [read, countStandIns, toTypedReader] = [readByTable, standInCount, typedReader];
  const find = typeFinder();
  let lastSource = factsAbout(undefined);

  return function fromBinary(this: AnyMessageType, bytes: Uint8Array, options?: Partial<BinaryReadOptions>): object {
    const inForce = installation.inForce;
    if (!inForce) return before.call(this, bytes, options);
    const defaults = inForce.readDefaults;
    const factory = options?.readerFactory ?? defaults.readerFactory;
    const readUnknownField = options?.readUnknownField ?? defaults.readUnknownField;
    if (factory !== lastSource.factory) lastSource = factsAbout(factory);
    let source = lastSource;
    const known = find(inForce, this, source);
    // A bound type's own factory would only do again what is done here.
    const bound = source.bound;
    const readerFactory = bound ? ((bound.inner as typeof factory) ?? defaults.readerFactory) : factory;

    if (bound && !bound.inner) source = factsAbout(readerFactory);
    const decoder = source.decoder?.();
    const table = tableToRead(known, decoder);
    if (typeof table !== "string") {
      const message = read(table, bytes, decoder as Decoder, readUnknownField, inForce.tuning.batchBytesFrom);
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
  let lastSource = factsAbout(undefined);

  return function toBinary(this: AnyMessageType, message: object, options?: Partial<BinaryWriteOptions>): Uint8Array {
    const inForce = installation.inForce;
    if (!inForce) return before.call(this, message, options);
    const defaults = inForce.writeDefaults;
    const factory = options?.writerFactory ?? defaults.writerFactory;
    const writeUnknownFields = options?.writeUnknownFields ?? defaults.writeUnknownFields;
    if (factory !== lastSource.factory) lastSource = factsAbout(factory);
    let source = lastSource;
    const known = find(inForce, this, source);
    const bound = source.bound;
    const writerFactory = bound ? ((bound.inner as typeof factory) ?? defaults.writerFactory) : factory;

    if (bound && !bound.inner) source = factsAbout(writerFactory);
    const encoder = source.encoder?.();
    const table = tableToWrite(known, encoder, writeUnknownFields);
    if (typeof table !== "string") {
      const bytes = write(table, message, encoder as Utf8Encoder, source.copyOut, !!writeUnknownFields, inForce.tuning);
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
