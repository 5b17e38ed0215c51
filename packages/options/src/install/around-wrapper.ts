// Our method where the one that it replaced must get every call: an app's wrapper, or any under `tables: false`.
import { nameRefusedValue, restoreProtoKeys, standInCount } from "@protobuf-ts-codecs/schema";
import { type AnyMessageType, typedReader, typedWriter, untyped } from "../bind/typed-call.ts";
import { lastFactsAbout } from "./factory-facts.ts";
import { type Generated, putGate } from "./gates.ts";
import type { Installation, Method, MethodName, Patch } from "./state.ts";
import { lastPlanFor } from "./type-plan.ts";

function meetingReader(installation: Installation): (generated: Generated) => Generated {
  // Under Metro, each use of an import from another file is a call to `require`.
  const [countStandIns, toTyped, toUntyped] = [standInCount, typedReader, untyped];
  const [factsAbout, planFor] = [lastFactsAbout(), lastPlanFor()];
  const gates = installation.gates.fromBinary;
  return (generated) =>
    function (this: AnyMessageType, reader, length, options, target) {
      const { inForce } = installation;
      // Past the start, this is a part of a message whose type has no gate.
      if (!inForce || reader.pos > 0) return generated.call(this, reader, length, options, target);
      const plan = planFor(inForce, this, factsAbout(options?.readerFactory));
      const standIns = countStandIns();
      const input = gates.input?.byteLength === length ? gates.input : undefined;
      const message = generated.call(this, toTyped(toUntyped(reader), input, plan), length, options, target);
      if (countStandIns() !== standIns) restoreProtoKeys(message);
      return message;
    };
}

function meetingWriter(installation: Installation): (generated: Generated) => Generated {
  const [toTyped, toUntyped] = [typedWriter, untyped];
  const [factsAbout, planFor] = [lastFactsAbout(), lastPlanFor()];
  return (generated) =>
    function (this: AnyMessageType, message, writer, options) {
      const { inForce } = installation;
      if (!inForce || writer.depth > 0) return generated.call(this, message, writer, options);
      const plan = planFor(inForce, this, factsAbout(options?.writerFactory));
      try {
        return generated.call(this, message, toTyped(toUntyped(writer), plan), options);
      } catch (error) {
        throw nameRefusedValue(error, this, message);
      }
    };
}

export function aroundWrapper(installation: Installation, name: MethodName, patch: Patch): Method {
  const { before } = patch;
  const isReading = name === "fromBinary";
  const gates = installation.gates[name];
  const key = isReading ? "internalBinaryRead" : "internalBinaryWrite";
  const factoryKey = isReading ? "readerFactory" : "writerFactory";
  const meet = (isReading ? meetingReader : meetingWriter)(installation);
  let gatedRoots: unknown;

  const isGated = (type: AnyMessageType): boolean =>
    ((isReading ? type.internalBinaryRead : type.internalBinaryWrite) as { gates?: unknown }).gates === gates;

  /** Returns what to call the wrapper on, which is the type itself unless its method is locked. */
  function gated(type: AnyMessageType): AnyMessageType {
    if (isGated(type)) return type;
    putGate(gates, Object.isExtensible(type) ? type : Object.getPrototypeOf(type), key, meet);
    return isGated(type) ? type : gated(Object.create(type));
  }

  return function (this: AnyMessageType, subject, options) {
    const { inForce, reached } = installation;
    if (!inForce || (inForce.allowsTables && !patch.isOverWrapper)) return before.call(this, subject, options);
    // A follower's own defaults are still stock's.
    if (inForce.isFollowing && !options?.[factoryKey])
      options = { ...options, [factoryKey]: { ...inForce.readDefaults, ...inForce.writeDefaults }[factoryKey] };
    const { isOpen, input } = gates;
    const count = isReading ? reached.fromBinary : reached.toBinary;
    gates.isOpen = true;
    if (isReading) gates.input = subject;
    try {
      // A wrapper may apply its original to a type that has had no call yet.
      if (gatedRoots !== inForce.roots) inForce.roots.forEach(gated);
      gatedRoots = inForce.roots;
      const result = before.call(gated(this), subject, options);
      // The wrapper is around an earlier method of ours, which from now on does the work, by tables too.
      if ((isReading ? reached.fromBinary : reached.toBinary) !== count) patch.isOverWrapper = false;
      return result;
    } finally {
      gates.isOpen = isOpen;
      gates.input = input;
    }
  };
}
