// Puts our `fromBinary` and `toBinary` on a runtime, and takes them off, whatever an app has done to them meanwhile.
import { shippedMethod } from "@protobuf-ts-codecs/tables";
import { attempt, offer, offeredBy } from "@protobuf-ts-codecs/utf8/internal";
import type { AnyBinaryOptions } from "./create-binary-options.ts";
import type { Installation, Runtime } from "./installation.ts";
import { installedFromBinary, installedToBinary } from "./installed-methods.ts";
import { overWrapper } from "./installed-over-wrapper.ts";

export type MethodName = keyof Runtime;
// biome-ignore lint/suspicious/noExplicitAny: either of the two methods, with any type as `this`
export type Method = (this: any, subject: any, options?: AnyBinaryOptions) => any;

/** What a method of ours offers. */
export interface Patch {
  /** The method that it replaced. */
  before: Method;
  /** Whether that is an app's wrapper which isn't known to reach a method of ours. No table can serve under one. */
  isOverWrapper: boolean;
}

const NAMES: MethodName[] = ["fromBinary", "toBinary"];
const PARAMETERS = 2;

export function patchOf(method: unknown): Patch | undefined {
  return (offeredBy<{ patch?: Patch }>(method) || undefined)?.patch;
}

export function isRuntimesOwn(runtime: Runtime, name: MethodName, method: unknown): boolean {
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
    const method = patch.isOverWrapper ? overWrapper(installation, name, patch) : direct(installation, before);
    return Reflect.set(runtime, name, offer(method, { patch })) && runtime[name] === method;
  });
}

/** A method that someone has wrapped since must stay, and ours inside it then passes each call on. */
export function takeMethods(runtime: Runtime): void {
  for (const name of NAMES) {
    const patch = patchOf(runtime[name]);
    if (patch) Reflect.set(runtime, name, patch.before);
  }
}

/** What a copy's own methods make of a call that names only a factory. Empty if those are out of reach. */
export function defaultsOf(runtime: Runtime): AnyBinaryOptions {
  const revealing = {
    internalBinaryRead: (_reader: unknown, _length: number, options: object) => options,
    internalBinaryWrite: (_message: unknown, _writer: unknown, options: object) => ({ finish: () => options }),
  };
  const none = (): never => undefined as never;
  const [read, write] = NAMES.map((name) =>
    attempt(() =>
      (shippedMethod(runtime, name, PARAMETERS) as Method).call(
        revealing,
        {},
        { readerFactory: none, writerFactory: none },
      ),
    ),
  );
  return { ...read, ...write };
}
