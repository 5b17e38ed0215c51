// What an open gate gives in place of a generated method. The outermost such method in a call reads or writes the
// message, wherever the reader or the writer stands.
import { nameRefusedValue, restoreProtoKeys, standInCount } from "@protobuf-ts-codecs/schema";
import { type AnyMessageType, typedReader, typedWriter } from "../bind/typed-call.ts";
import type { MakeOpenMethod } from "./gates.ts";
import type { Installation } from "./state.ts";
import { lookUp, type Recent } from "./type-plan.ts";

export function openForReading(installation: Installation): MakeOpenMethod {
  // Under Metro, each use of an import from another file is a call to `require`.
  const [countStandIns, toTypedReader] = [standInCount, typedReader];
  const gates = installation.gates.fromBinary;
  return (beneath) => {
    let last: Recent | undefined;
    return function (this: AnyMessageType, reader, length, options, target) {
      const { inForce } = installation;
      if (!inForce || !gates.isOpen) return beneath().call(this, reader, length, options, target);
      const factory = (gates.options || options)?.readerFactory;
      if (
        !last ||
        last.type !== this ||
        last.inForce !== inForce ||
        last.factory !== factory ||
        last.plan.isOutdated?.()
      )
        last = lookUp(inForce, this, factory, last);
      const { plan, facts } = last;
      // A bound type may have put a FieldReader around the reader, which ours replaces. Only `fields` can cause
      // one, and without them `untyped` isn't looked for, since Hermes is slow to miss a property.
      const hasFields = facts.bound || plan.codecs.length > 0;
      const untyped = (hasFields && reader.untyped) || reader;
      const mayGoOn = hasFields || reader.pos > 0;
      const standIns = countStandIns();
      const typed = toTypedReader(untyped, gates.input, plan);
      gates.isOpen = false;
      try {
        const message = beneath().call(this, typed, length, options, target);
        if (countStandIns() !== standIns) restoreProtoKeys(message);
        return message;
      } finally {
        gates.isOpen = true;
        // What follows may be a trailer, or the rest of a type with no gate, and must not get this type's codecs.
        if (mayGoOn) untyped.startMessage?.();
      }
    };
  };
}

export function openForWriting(installation: Installation): MakeOpenMethod {
  const toTypedWriter = typedWriter;
  const gates = installation.gates.toBinary;
  return (beneath) => {
    let last: Recent | undefined;
    return function (this: AnyMessageType, message, writer, options) {
      const { inForce } = installation;
      if (!inForce || !gates.isOpen) return beneath().call(this, message, writer, options);
      const factory = (gates.options || options)?.writerFactory;
      if (
        !last ||
        last.type !== this ||
        last.inForce !== inForce ||
        last.factory !== factory ||
        last.plan.isOutdated?.()
      )
        last = lookUp(inForce, this, factory, last);
      const { plan, facts } = last;
      const hasFields = facts.bound || plan.codecs.length > 0;
      const untyped = (hasFields && writer.untyped) || writer;
      const mayGoOn = hasFields || writer.pos > 0;
      const typed = toTypedWriter(untyped, plan);
      gates.isOpen = false;
      try {
        const result = beneath().call(this, message, typed, options);
        return result === typed ? writer : result;
      } catch (error) {
        throw nameRefusedValue(error, this, message);
      } finally {
        gates.isOpen = true;
        if (mayGoOn) untyped.startMessage?.();
      }
    };
  };
}
