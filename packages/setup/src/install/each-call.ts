// What runs on each call under `installCodecs`: a table first, where one pays, and then the generated
// code as a bound type would call it.
import type { BinaryReadOptions, BinaryWriteOptions } from "@protobuf-ts/runtime";
import { nameRefusedValue, restoreProtoKeys, standInCount } from "@protobuf-ts-codecs/schema";
import { readByTable, writeByTable } from "@protobuf-ts-codecs/tables";
import type { Decoder, Encoder } from "@protobuf-ts-codecs/utf8/internal";
import { type AnyMessageType, typedReader, typedWriter } from "../bind/typed-call.ts";
import { tableToRead, tableToWrite } from "./choose-table.ts";
import { factsAbout } from "./factory-facts.ts";
import type { Installation, Method } from "./state.ts";
import { lookUp, type Recent } from "./type-plan.ts";

export function installedFromBinary(installation: Installation, before: Method, around: Method): Method {
  // Under Metro, each use of an import from another file is a call to `require`.
  const [read, countStandIns, toTypedReader] = [readByTable, standInCount, typedReader];
  const gates = installation.gates.fromBinary;
  let last: Recent | undefined;

  return function fromBinary(this: AnyMessageType, bytes: Uint8Array, options?: Partial<BinaryReadOptions>): object {
    const inForce = installation.inForce;
    if (!inForce) return before.call(this, bytes, options);
    if (!inForce.allowsTables) return around.call(this, bytes, options);
    const defaults = inForce.readDefaults;
    const factory = options?.readerFactory ?? defaults.readerFactory;
    const readUnknownField = options?.readUnknownField ?? defaults.readUnknownField;
    if (!last || last.type !== this || last.inForce !== inForce || last.factory !== factory || last.plan.isOutdated?.())
      last = lookUp(inForce, this, factory, last);
    const { facts, plan } = last;
    // A bound type's own factory would only do again what is done here.
    const bound = facts.bound;
    const readerFactory = bound ? (bound.inner as typeof factory) || defaults.readerFactory : factory;

    const decoder = (bound && !bound.inner ? factsAbout(readerFactory) : facts).decoder?.();
    const table = tableToRead(plan, decoder);
    if (typeof table !== "string") {
      const message = read(
        table,
        bytes,
        decoder as Decoder,
        readUnknownField,
        inForce.tuning.batchBytesFrom,
        plan.watch,
      );
      if (message) return message;
    }

    gates.reached++;
    const standIns = countStandIns();
    const reader = toTypedReader(readerFactory(bytes), bytes, plan);
    const merged = options ? { ...options, readerFactory: factory, readUnknownField } : defaults;
    const message = this.internalBinaryRead(reader, bytes.byteLength, merged);
    if (countStandIns() !== standIns) restoreProtoKeys(message);
    return message;
  };
}

export function installedToBinary(installation: Installation, before: Method, around: Method): Method {
  const [write, toTypedWriter] = [writeByTable, typedWriter];
  const gates = installation.gates.toBinary;
  let last: Recent | undefined;

  return function toBinary(this: AnyMessageType, message: object, options?: Partial<BinaryWriteOptions>): Uint8Array {
    const inForce = installation.inForce;
    if (!inForce) return before.call(this, message, options);
    if (!inForce.allowsTables) return around.call(this, message, options);
    const defaults = inForce.writeDefaults;
    const factory = options?.writerFactory ?? defaults.writerFactory;
    const writeUnknownFields = options?.writeUnknownFields ?? defaults.writeUnknownFields;
    if (!last || last.type !== this || last.inForce !== inForce || last.factory !== factory || last.plan.isOutdated?.())
      last = lookUp(inForce, this, factory, last);
    const { facts, plan } = last;
    const bound = facts.bound;
    const writerFactory = bound ? (bound.inner as typeof factory) || defaults.writerFactory : factory;

    const inner = bound && !bound.inner ? factsAbout(writerFactory) : facts;
    const encoder = inner.encoder?.();
    const table = tableToWrite(plan, encoder, writeUnknownFields);
    if (typeof table !== "string") {
      const bytes = write(
        table,
        message,
        encoder as Encoder,
        inner.copyOut,
        !!writeUnknownFields,
        inForce.tuning,
        plan.watch,
      );
      if (bytes) return bytes;
    }

    gates.reached++;
    try {
      const merged = options ? { ...options, writerFactory: factory, writeUnknownFields } : defaults;
      return this.internalBinaryWrite(message, toTypedWriter(writerFactory(), plan), merged).finish();
    } catch (error) {
      throw nameRefusedValue(error, this, message);
    }
  };
}
