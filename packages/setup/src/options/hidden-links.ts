// The symbols by which the ESM and CommonJS builds find each other's state. The codec behind a
// function of ours is found by an offer instead (`utf8/src/converters/offer.ts`).

/** On a bound type. Set by `bindMessageType`. Read when the type is bound again, intercepted or inspected. */
export const BINDING: unique symbol = /* @__PURE__ */ Symbol.for("protobuf-ts-codecs/binding");

/** On the runtime's `binaryReadOptions`: the defaults that are in force. Set and read by `setDefaultBinaryOptions`. */
export const DEFAULTS: unique symbol = /* @__PURE__ */ Symbol.for("protobuf-ts-codecs/defaults");

/** On a runtime's `MessageType`. Set by `installCodecs`, and read by it and `inspectCodecs`. The number changes with its shape. */
export const INSTALLATION: unique symbol = /* @__PURE__ */ Symbol.for("protobuf-ts-codecs/installation/3");

/** On the settings of `installCodecs`, which reads it. Set by tests, for tables and the batch where the engine wouldn't choose them. */
export const TUNING: unique symbol = /* @__PURE__ */ Symbol.for("protobuf-ts-codecs/tuning");

/** On a bound type's factory. Set by `bindMessageType`, and read under `installCodecs`. */
export const BOUND_FACTORY: unique symbol = /* @__PURE__ */ Symbol.for("protobuf-ts-codecs/bound-factory");

/** On our `fromBinary` and `toBinary`. Set and read by `installCodecs`. The number is the installation's. */
export const PATCH: unique symbol = /* @__PURE__ */ Symbol.for("protobuf-ts-codecs/patch/3");

/**
 * Hangs `value` on this very function. A Proxy or a copy of it doesn't get it, and so is never taken for ours.
 * An offer does the same in another form, and 1.0.0 reads both, so neither can take the other's.
 */
export function link<Owner extends object>(owner: Owner, key: symbol, value: object): Owner {
  return Object.defineProperty(owner, key, { value: { owner, value } });
}

export function linked(owner: unknown, key: symbol): unknown {
  const found = Object(owner)[key];
  return found && found.owner === owner ? found.value : undefined;
}
