// Puts our `fromBinary` and `toBinary` on a runtime, and takes them off, whatever an app has done to them meanwhile.
import { shippedMethod } from "@protobuf-ts-codecs/tables";
import type { AnyBinaryOptions } from "../options/create-binary-options.ts";
import { link, linked, PATCH } from "../options/hidden-links.ts";
import { aroundWrapper } from "./around-wrapper.ts";
import { installedFromBinary, installedToBinary } from "./each-call.ts";
import { removeGates } from "./gates.ts";
import type { Installation, MessageTypePrototype, Method, MethodName, Patch } from "./state.ts";

const NAMES: MethodName[] = ["fromBinary", "toBinary"];
const PARAMETERS = 2;

export function patchOf(method: unknown): Patch | undefined {
  return linked(method, PATCH) as Patch | undefined;
}

export function isRuntimesOwn(runtime: MessageTypePrototype, name: MethodName, method: unknown): boolean {
  return method === shippedMethod(runtime, name, PARAMETERS);
}

/** Returns whether ours are now on top. Each call looks again, since restoring an earlier spy removes them unseen. */
export function putMethods(installation: Installation): boolean {
  const { runtime } = installation;
  return NAMES.every((name) => {
    const before: Method = runtime[name];
    if (patchOf(before)) return true;
    const patch: Patch = { before, isOverWrapper: !isRuntimesOwn(runtime, name, before) };
    const direct = name === "fromBinary" ? installedFromBinary : installedToBinary;
    const around = aroundWrapper(installation, name, patch);
    const method = patch.isOverWrapper ? around : direct(installation, before, around);
    return Reflect.set(runtime, name, link(method, PATCH, patch)) && runtime[name] === method;
  });
}

/** Takes off what no call in force needs. A method that someone has wrapped since must stay, and ours inside it then passes each call on. */
export function takeOffUnneeded({ runtime, gates, inForce }: Installation): void {
  for (const name of NAMES) {
    const patch = patchOf(runtime[name]);
    if (patch && !inForce) Reflect.set(runtime, name, patch.before);
    if (!inForce || (inForce.allowsTables && !patch?.isOverWrapper)) removeGates(gates[name]);
  }
}

/** What a copy's own methods make of a call that names only a factory. Empty if those are out of reach. */
export function defaultsOf(runtime: MessageTypePrototype): AnyBinaryOptions {
  const revealing = {
    internalBinaryRead: (_reader: unknown, _length: number, options: object) => options,
    internalBinaryWrite: (_message: unknown, _writer: unknown, options: object) => ({ finish: () => options }),
  };
  const none = (): never => undefined as never;
  const [read, write] = NAMES.map((name) => {
    const method = shippedMethod(runtime, name, PARAMETERS) as Method;
    try {
      return method.call(revealing, {}, { readerFactory: none, writerFactory: none });
    } catch {
      return {};
    }
  });
  return { ...read, ...write };
}
