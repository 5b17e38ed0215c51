// Lets our own code go around a public function of ours, to the parts behind it.

/** Shared by the ESM and CommonJS builds. The number changes whenever the shape of an offer does. */
const OFFER: unique symbol = /* @__PURE__ */ Symbol.for("protobuf-ts-codecs/in-place/2");

/** Hangs `parts` on a function. A Proxy or a copy of the function doesn't get them, and so is never bypassed. */
export function offer<Method extends object>(method: Method, parts: object): Method {
  return Object.assign(method, { [OFFER]: (asking: unknown) => asking === method && parts });
}

export function offeredBy<Parts>(method: unknown): Parts | false | undefined {
  return (method as { [OFFER]?(asking: unknown): Parts | false } | undefined)?.[OFFER]?.(method);
}
