// Puts our `fromBinary` and `toBinary` on a runtime, and takes them off, whatever an app has done to them meanwhile.
import { MessageType } from "@protobuf-ts/runtime";
import { offer, offeredBy } from "@protobuf-ts-codecs/utf8/internal";
import type { Method } from "../call/running-call.ts";
import { installedFromBinary, installedToBinary } from "./each-call.ts";
import type { Installation, MessageTypePrototype, MethodName } from "./state.ts";

export const METHOD_NAMES: MethodName[] = ["fromBinary", "toBinary"];

/** A spy that was there at the first call hides the runtime's own methods from it, and brings them back when restored. */
const atImport: MessageTypePrototype = /* @__PURE__ */ (() => {
  const { fromBinary, toBinary } = MessageType.prototype;
  return { fromBinary, toBinary };
})();

/** The method that this one replaced, if this one is ours. */
function replacedBy(method: Method): Method | undefined {
  return (offeredBy(method, "patch") as Method) || undefined;
}

/** Whether the method is from before all of ours, so that it reaches none. Any other is taken to pass its calls on. */
export function isRuntimesOwn({ firstSeen }: Installation, name: MethodName, method: Method): boolean {
  return [firstSeen[name], atImport[name]].includes(method) && !replacedBy(method);
}

/** Returns whether ours are now on top. Each call looks again, since restoring an earlier spy removes them unseen. */
export function putMethods(installation: Installation): boolean {
  const { runtime, firstSeen, reachesTables } = installation;
  return METHOD_NAMES.every((name) => {
    const before = runtime[name];
    if (replacedBy(before)) return true;
    if (isRuntimesOwn(installation, name, before)) reachesTables[name] = before === firstSeen[name];
    const method = (name === "fromBinary" ? installedFromBinary : installedToBinary)(installation, before);
    return Reflect.set(runtime, name, offer(method, "patch", before)) && runtime[name] === method;
  });
}

/** A method of ours that someone has wrapped since must stay, and then passes each call on. */
export function takeOffMethods(installation: Installation): void {
  const { runtime, reachesTables } = installation;
  for (const name of METHOD_NAMES) {
    const before = replacedBy(runtime[name]);
    if (before) Reflect.set(runtime, name, before);
    if (isRuntimesOwn(installation, name, runtime[name])) reachesTables[name] = false;
  }
}
