// A type with a `fromBinary` or `toBinary` of its own may choose its own factory, and any factory
// that we passed would win over it. So it gets none, and its reader or writer is met one call further in.
import { MESSAGE_TYPE, MessageType } from "@protobuf-ts/runtime";
import type { AnyMessageType } from "../call/known-type.ts";

/** The object that the runtime made, under whatever inherits from it or copies it. */
function coreOf(type: AnyMessageType): object {
  return (type.messagePrototype as Record<symbol, object> | undefined)?.[MESSAGE_TYPE] || type;
}

export function mayChooseFactory(type: AnyMessageType, method: "fromBinary" | "toBinary"): boolean {
  return type[method] !== MessageType.prototype[method] && Object.isExtensible(coreOf(type));
}

/** Runs `call`, and passes the arguments of each outermost use of the type's `method` through `adjust`. */
export function interceptingGeneratedCode<Result>(
  type: AnyMessageType,
  method: "internalBinaryRead" | "internalBinaryWrite",
  adjust: (args: unknown[]) => unknown[],
  call: () => Result,
): Result {
  const core = coreOf(type) as Record<string, (...args: unknown[]) => unknown>;
  const before = Object.getOwnPropertyDescriptor(core, method);
  const generated = core[method];
  let isInside = false;
  function intercept(this: object, ...args: unknown[]): unknown {
    if (isInside) return generated.apply(this, args);
    isInside = true;
    try {
      return generated.apply(this, adjust(args));
    } finally {
      isInside = false;
    }
  }
  Object.defineProperty(core, method, { value: intercept, configurable: true, writable: true });
  try {
    return call();
  } finally {
    if (before) Object.defineProperty(core, method, before);
    else delete core[method];
  }
}
