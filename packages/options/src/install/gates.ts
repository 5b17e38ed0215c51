// How we meet the reader or the writer of a call that goes through someone else's `fromBinary` or `toBinary`. That code
// may choose its own factory, call twice or turn to another type, so only the generated method knows all that is
// needed. A gate is a hidden accessor for that method on a type. While such a call runs it gives a function of ours,
// and otherwise whatever was there. It stays from call to call, since changing a type's shape costs many small messages.

// biome-ignore lint/suspicious/noExplicitAny: `internalBinaryRead` or `internalBinaryWrite`
export type Generated = (this: any, first: any, second: any, third: any, fourth?: any) => any;

// biome-ignore lint/suspicious/noExplicitAny: a type, or its prototype
type Holder = Record<string, any>;

/** All the gates of one direction, which open and close together. */
export interface Gates {
  isOpen: boolean;
  /** What the call was given to read. */
  input: Uint8Array | undefined;
  /** Each gives a function that removes a gate. They don't keep a type alive, where the engine has the means. */
  removers: { deref(): (() => void) | undefined }[];
}

export function createGates(): Gates {
  return { isOpen: false, input: undefined, removers: [] };
}

/** `meet` takes the place of the generated method, which it is given. The gates are closed while it runs. */
export function putGate(gates: Gates, holder: Holder, key: string, meet: (generated: Generated) => Generated): void {
  const own = Object.getOwnPropertyDescriptor(holder, key);
  const parent = Object.getPrototypeOf(holder);
  const beneath = (): Generated => (own ? (own.get ? own.get.call(holder) : own.value) : parent[key]);
  const meeting = meet(function (first, second, third, fourth) {
    return beneath().call(this, first, second, third, fourth);
  });
  const open: Generated = function (first, second, third, fourth) {
    if (!gates.isOpen) return beneath().call(this, first, second, third, fourth);
    gates.isOpen = false;
    try {
      return meeting.call(this, first, second, third, fourth);
    } finally {
      gates.isOpen = true;
    }
  };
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
  // A bound type's hidden method is there for one call, and takes the gate with it.
  if (Reflect.defineProperty(holder, key, { get, set, configurable: true }) && own?.enumerable !== false)
    gates.removers.push(Weak ? new Weak(remove) : { deref: () => remove });
}

export function removeGates({ removers }: Gates): void {
  while (removers.length > 0) removers.pop()?.deref()?.();
}
