// Puts our `fromBinary` and `toBinary` on a runtime, and takes them off, whatever an app has done to them meanwhile.
import { offer, offeredBy } from "@protobuf-ts-codecs/utf8/internal";
import type { Method } from "../call/running-call.ts";
import { installedFromBinary, installedToBinary } from "./each-call.ts";
import type { Installation, MethodName } from "./state.ts";

export const METHOD_NAMES: MethodName[] = ["fromBinary", "toBinary"];

/** The method that this one replaced, if this one is ours. */
export function replacedBy(method: Method): Method | undefined {
  return (offeredBy(method, "patch") as Method) || undefined;
}

/** Returns whether ours are now on top. Each call looks again, since restoring an earlier spy removes them unseen. */
export function putMethods(installation: Installation): boolean {
  const { runtime } = installation;
  return METHOD_NAMES.every((name) => {
    const before = runtime[name];
    if (replacedBy(before)) return true;
    const method = (name === "fromBinary" ? installedFromBinary : installedToBinary)(installation, before);
    return Reflect.set(runtime, name, offer(method, "patch", before)) && runtime[name] === method;
  });
}

/** A method of ours that someone has wrapped since must stay, and then passes each call on. */
export function takeOffMethods({ runtime }: Installation): void {
  for (const name of METHOD_NAMES) {
    const before = replacedBy(runtime[name]);
    if (before) Reflect.set(runtime, name, before);
  }
}
