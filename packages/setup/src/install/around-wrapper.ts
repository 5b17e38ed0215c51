// Our method where the one that it replaced must get every call: an app's wrapper, or any under `tables: false`.
import { coreOf } from "../bind/own-factories.ts";
import { type AnyMessageType, inheriting } from "../bind/typed-call.ts";
import { type GeneratedMethod, putGate, removeGates } from "./gates.ts";
import { openForReading, openForWriting } from "./open-gate.ts";
import type { Installation, Method, MethodName, Patch } from "./state.ts";

/** With this many gates besides those of `types`, all are taken off. So an app that makes types as it goes keeps few. */
const MAX_GATES = 500;

export function aroundWrapper(installation: Installation, name: MethodName, patch: Patch): Method {
  const { before } = patch;
  const isReading = name === "fromBinary";
  const gates = installation.gates[name];
  const key = isReading ? "internalBinaryRead" : "internalBinaryWrite";
  const factoryKey = isReading ? "readerFactory" : "writerFactory";
  const makeOpen = (isReading ? openForReading : openForWriting)(installation);
  const heirs = new WeakMap<AnyMessageType, AnyMessageType>();
  let gatedRoots: AnyMessageType[] = [];

  function hasGate(type: AnyMessageType): boolean {
    gates.isSeen = false;
    return !!(isReading ? type.internalBinaryRead : type.internalBinaryWrite) && gates.isSeen;
  }

  /** Tries the type behind any Proxy, and then each object on the way to the method. */
  function putGateFor(type: AnyMessageType): boolean {
    if (!hasGate(type)) putGate(gates, coreOf(type), key, makeOpen);
    for (let object = type; !hasGate(type); object = Object.getPrototypeOf(object)) {
      putGate(gates, object, key, makeOpen);
      if (Object.getOwnPropertyDescriptor(object, key) || !Object.getPrototypeOf(object)) return hasGate(type);
    }
    return true;
  }

  /** Returns what to call the wrapper on: the type, or where that is frozen with its class, an object that inherits from it. */
  function gated(type: AnyMessageType): AnyMessageType {
    const earlier = heirs.get(type);
    if (earlier) return earlier;
    if (gates.removers.length > MAX_GATES + gatedRoots.length) {
      removeGates(gates);
      gatedRoots.forEach(putGateFor);
    }
    if (putGateFor(type)) return type;
    const heir = inheriting(type, { [key]: makeOpen(() => type[key] as GeneratedMethod).bind(type) });
    heirs.set(type, heir);
    return heir;
  }

  return function (this: AnyMessageType, subject, options) {
    const { inForce } = installation;
    if (!inForce || (inForce.allowsTables && !patch.isOverWrapper)) return before.call(this, subject, options);
    // Another copy of the runtime keeps stock's default factories, so ours go in the options.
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
        gatedRoots.forEach(putGateFor);
      }
      const result = before.call(hasGate(this) ? this : gated(this), subject, options);
      if (gates.reached > count) {
        // The wrapper is around an earlier method of ours, which from now on does the work, by tables too.
        patch.isOverWrapper = false;
        if (inForce.allowsTables) removeGates(gates);
      }
      return result;
    } finally {
      gates.isOpen = isOpen;
      gates.input = input;
      gates.options = outerOptions;
    }
  };
}
