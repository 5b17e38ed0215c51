// The symbols by which the ESM and CommonJS builds find each other's state. One more link runs
// through all the packages: an offer (`utf8/src/assembly/offer.ts`), which tells what is behind a function of ours.

/** On a bound type. Set by `bindMessageType`. Read when the type is bound again, intercepted or inspected. */
export const BINDING: unique symbol = /* @__PURE__ */ Symbol.for("protobuf-ts-codecs/binding");

/** On the runtime's `binaryReadOptions`: the defaults that are in force. Set and read by `setDefaultBinaryOptions`. */
export const DEFAULTS: unique symbol = /* @__PURE__ */ Symbol.for("protobuf-ts-codecs/defaults");

/** On a runtime's `MessageType`. Set by `installCodecs`, and read by it and `inspectCodecs`. The number changes with its shape. */
export const INSTALLATION: unique symbol = /* @__PURE__ */ Symbol.for("protobuf-ts-codecs/installation/2");

/** On the settings of `installCodecs`, which reads it. Set by tests, for tables and the batch where the engine wouldn't choose them. */
export const TUNING: unique symbol = /* @__PURE__ */ Symbol.for("protobuf-ts-codecs/tuning");
