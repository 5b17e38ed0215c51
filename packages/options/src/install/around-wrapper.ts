// Our method where the one that it replaced must get every call: an app's wrapper, or any under `tables: false`.
import { nameRefusedValue, restoreProtoKeys, standInCount } from "@protobuf-ts-codecs/schema";
import { type AnyMessageType, typedReader, typedWriter } from "../bind/typed-call.ts";
import { type Meet, putGate } from "./gates.ts";
import type { Installation, Method, MethodName, Patch } from "./state.ts";
import { lookUp, type Recent } from "./type-plan.ts";

function meetingReader(installation: Installation): Meet {
  // Under Metro, each use of an import from another file is a call to `require`.
  const [countStandIns, toTypedReader] = [standInCount, typedReader];
  const gates = installation.gates.fromBinary;
  return (beneath) => {
    let last: Recent | undefined;
    return function (this: AnyMessageType, reader, length, options, target) {
      const { inForce } = installation;
      // Past the start, this is a part of a message whose type has no gate.
      if (!inForce || !gates.isOpen || reader.pos > 0) return beneath().call(this, reader, length, options, target);
      gates.isOpen = false;
      try {
        const factory = (gates.options || options)?.readerFactory;
        if (
          !last ||
          last.type !== this ||
          last.inForce !== inForce ||
          last.factory !== factory ||
          last.plan.isOutdated?.()
        )
          last = lookUp(inForce, this, factory, last);
        const standIns = countStandIns();
        const { plan, facts } = last;
        // Only `fields` put anything around a reader, and Hermes is slow to miss a property.
        const typed = toTypedReader(
          ((facts.bound || plan.codecs.length > 0) && reader.untyped) || reader,
          gates.input,
          plan,
        );
        const message = beneath().call(this, typed, length, options, target);
        if (countStandIns() !== standIns) restoreProtoKeys(message);
        return message;
      } finally {
        gates.isOpen = true;
      }
    };
  };
}

function meetingWriter(installation: Installation): Meet {
  const toTypedWriter = typedWriter;
  const gates = installation.gates.toBinary;
  return (beneath) => {
    let last: Recent | undefined;
    return function (this: AnyMessageType, message, writer, options) {
      const { inForce } = installation;
      if (!inForce || !gates.isOpen || writer.depth > 0) return beneath().call(this, message, writer, options);
      gates.isOpen = false;
      try {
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
        const typed = toTypedWriter(((facts.bound || plan.codecs.length > 0) && writer.untyped) || writer, plan);
        return beneath().call(this, message, typed, options);
      } catch (error) {
        throw nameRefusedValue(error, this, message);
      } finally {
        gates.isOpen = true;
      }
    };
  };
}

export function aroundWrapper(installation: Installation, name: MethodName, patch: Patch): Method {
  const { before } = patch;
  const isReading = name === "fromBinary";
  const gates = installation.gates[name];
  const factoryKey = isReading ? "readerFactory" : "writerFactory";
  const meet = (isReading ? meetingReader : meetingWriter)(installation);
  let gatedRoots: unknown;

  type Gated = { gates?: unknown };
  const isGated = isReading
    ? (type: AnyMessageType): boolean => (type.internalBinaryRead as Gated).gates === gates
    : (type: AnyMessageType): boolean => (type.internalBinaryWrite as Gated).gates === gates;

  /** Returns what to call the wrapper on, which is the type itself unless its method is locked. */
  function gated(type: AnyMessageType): AnyMessageType {
    if (isGated(type)) return type;
    putGate(gates, Object.isExtensible(type) ? type : Object.getPrototypeOf(type), isReading, meet);
    return isGated(type) ? type : gated(Object.create(type));
  }

  return function (this: AnyMessageType, subject, options) {
    const { inForce } = installation;
    if (!inForce || (inForce.allowsTables && !patch.isOverWrapper)) return before.call(this, subject, options);
    // A follower's own defaults are still stock's.
    if (inForce.isFollowing && !options?.[factoryKey])
      options = { ...options, [factoryKey]: { ...inForce.readDefaults, ...inForce.writeDefaults }[factoryKey] };
    const { isOpen, input, options: outerOptions } = gates;
    const count = gates.reached;
    gates.isOpen = true;
    gates.options = options;
    if (isReading) gates.input = subject;
    try {
      // A wrapper may apply its original to a type that has had no call yet.
      if (gatedRoots !== inForce.roots) {
        gatedRoots = inForce.roots;
        inForce.roots.forEach(gated);
      }
      const result = before.call(isGated(this) ? this : gated(this), subject, options);
      // The wrapper is around an earlier method of ours, which from now on does the work, by tables too.
      if (gates.reached > count) patch.isOverWrapper = false;
      return result;
    } finally {
      gates.isOpen = isOpen;
      gates.input = input;
      gates.options = outerOptions;
    }
  };
}
