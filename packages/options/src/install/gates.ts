// How we meet the reader or the writer of a call that goes through someone else's `fromBinary` or `toBinary`. That code
// may choose its own factory, call twice or turn to another type, so only the generated method knows all that is
// needed. A gate is a hidden accessor for that method on a type. While such a call runs it gives a function of ours,
// and otherwise whatever was there. It stays from call to call, since changing a type's shape costs many small messages.
import type { AnyBinaryOptions } from "../factories/create-binary-options.ts";

// biome-ignore lint/suspicious/noExplicitAny: `internalBinaryRead` or `internalBinaryWrite`
export type Generated = (this: any, first: any, second: any, third: any, fourth?: any) => any;

// biome-ignore lint/suspicious/noExplicitAny: a type, or its prototype
type Holder = Record<string, any>;

/** All the gates of one direction, which open and close together. */
export interface Gates {
  isOpen: boolean;
  /** How often a method of ours has called generated code itself, which shows whether a wrapper reaches one. */
  reached: number;
  /** What the call was given to read. */
  input: Uint8Array | undefined;
  /** Its options, which hold a bound type's fields, and which a wrapper may drop. */
  options: AnyBinaryOptions | undefined;
  /** Each gives a function that removes a gate. They don't keep a type alive, where the engine has the means. */
  removers: { deref(): (() => void) | undefined }[];
}

export function createGates(): Gates {
  return { isOpen: false, reached: 0, input: undefined, options: undefined, removers: [] };
}

/** Makes what an open gate gives. That must close the gates while the method beneath it runs, and pass on any call while they are closed. */
export type Meet = (beneath: () => Generated) => Generated;

export function putGate(gates: Gates, holder: Holder, isReading: boolean, meet: Meet): void {
  const key = isReading ? "internalBinaryRead" : "internalBinaryWrite";
  const own = Object.getOwnPropertyDescriptor(holder, key);
  const parent = Object.getPrototypeOf(holder);
  // Spelled out, because a lookup by a variable's name costs several times as much.
  const inherited = isReading
    ? (): Generated => parent.internalBinaryRead
    : (): Generated => parent.internalBinaryWrite;
  const beneath = own ? (): Generated => (own.get ? own.get.call(holder) : own.value) : inherited;
  const open = meet(beneath);
  const get = (): Generated => (gates.isOpen ? open : beneath());
  const remove = (): void => {
    if (Object.getOwnPropertyDescriptor(holder, key)?.get !== get) return;
    if (own) Reflect.defineProperty(holder, key, own);
    else Reflect.deleteProperty(holder, key);
  };
  Object.assign(open, { gates, remove });
  function set(this: Holder, value: unknown): void {
    Object.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
  }
  const Weak = Reflect.get(globalThis, "WeakRef");
  // A bound type's method is there for one call, and takes the gate with it.
  if (Reflect.defineProperty(holder, key, { get, set, configurable: true }) && !own?.value?.isForOneCall)
    gates.removers.push(Weak ? new Weak(remove) : { deref: () => remove });
}

export function removeGates({ removers }: Gates): void {
  while (removers.length > 0) removers.pop()?.deref()?.();
}
