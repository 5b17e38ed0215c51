// How we meet the reader or the writer of a call that goes through someone else's `fromBinary` or `toBinary`. That code
// may choose its own factory, call twice or turn to another type, so only the generated method knows all that is
// needed. A gate is a hidden accessor for that method on a type. While such a call runs it gives a function of ours,
// and otherwise whatever was there. It stays from call to call, since changing a type's shape costs many small messages.
import { attempt } from "@protobuf-ts-codecs/utf8/internal";
import type { AnyBinaryOptions } from "../options/create-binary-options.ts";

// biome-ignore lint/suspicious/noExplicitAny: `internalBinaryRead` or `internalBinaryWrite`
export type GeneratedMethod = (this: any, first: any, second: any, third: any, fourth?: any) => any;

export type GeneratedName = "internalBinaryRead" | "internalBinaryWrite";

// biome-ignore lint/suspicious/noExplicitAny: a type, or its prototype
type Gated = Record<string, any>;

/** All the gates of one direction, which open and close together. */
export interface Gates {
  isOpen: boolean;
  /** How often a method of ours has called generated code itself, which shows whether a wrapper reaches one. */
  reached: number;
  /** What the call was given to read. */
  input?: Uint8Array;
  /** Its options, which hold a bound type's fields, and which a wrapper may drop. */
  options?: AnyBinaryOptions;
  /** One for each object that has had a gate. They don't keep it alive, where the engine has the means. */
  removers: { deref(): (() => void) | undefined }[];
  /** Set by each gate that is looked through. No Proxy or spy can hide that, as it can a mark on what the gate gives. */
  isSeen?: boolean;
  /** By a gate's getter, the property that it hides, if any. By an object that has had a gate, its remover. */
  record?: WeakMap<object, PropertyDescriptor | (() => void) | undefined>;
}

/** Makes what an open gate gives. That must close the gates while the method beneath it runs, and pass on any call while they are closed. */
export type MakeOpenMethod = (beneath: () => GeneratedMethod) => GeneratedMethod;

/** The remover lets go of the object once it has run, since an engine keeps a new WeakRef's target until the task ends. */
function listForRemoval({ removers }: Gates, record: NonNullable<Gates["record"]>, key: string, gated?: Gated): void {
  const remove = (): void => {
    const object = gated as Gated;
    gated = undefined;
    record.delete(object);
    const getter = Object.getOwnPropertyDescriptor(object, key)?.get as object;
    const hidden = record.get(getter) as PropertyDescriptor | undefined;
    if (hidden) Reflect.defineProperty(object, key, hidden);
    else if (record.has(getter)) Reflect.deleteProperty(object, key);
  };
  record.set(gated as Gated, remove);
  removers.push(attempt(() => new (Reflect.get(globalThis, "WeakRef"))(remove)) || { deref: () => remove });
}

/** Does nothing where the object has a gate already, or can't be changed. */
export function putGate(gates: Gates, object: Gated, key: GeneratedName, makeOpen: MakeOpenMethod): void {
  gates.record ||= new WeakMap();
  const { record } = gates;
  const own = Object.getOwnPropertyDescriptor(object, key);
  if (record.has(own?.get as object)) return;
  const parent = Object.getPrototypeOf(object);
  // Spelled out, because a lookup by a variable's name costs several times as much.
  const inherited =
    key === "internalBinaryRead"
      ? (): GeneratedMethod => parent.internalBinaryRead
      : (): GeneratedMethod => parent.internalBinaryWrite;
  const beneath = own ? (): GeneratedMethod => (own.get ? own.get.call(object) : own.value) : inherited;
  // 1.0.0 knows a gate by this mark, and would put one more on each call.
  const open = Object.assign(makeOpen(beneath), { gates });
  function get(): GeneratedMethod {
    gates.isSeen = true;
    return gates.isOpen ? open : beneath();
  }
  function set(this: Gated, value: unknown): void {
    const enumerable = this !== object || !own || own.enumerable;
    Object.defineProperty(this, key, { value, writable: true, enumerable, configurable: true });
  }
  if (!attempt(() => Reflect.defineProperty(object, key, { get, set, configurable: true }))) return;
  record.set(get, own);
  if (!record.has(object)) listForRemoval(gates, record, key, object);
}

export function removeGates({ removers }: Gates): void {
  // A Proxy may have been revoked.
  for (const remover of removers.splice(0).reverse()) attempt(() => remover.deref()?.());
}
