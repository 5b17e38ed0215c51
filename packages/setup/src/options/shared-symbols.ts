// The symbols by which the ESM and CommonJS builds find each other's state.
import { RELEASE } from "@protobuf-ts-codecs/utf8/internal";

/** On the runtime's `binaryReadOptions`: the list of default options. It holds nothing of ours, so all versions share it. */
export const DEFAULTS: unique symbol = /* @__PURE__ */ Symbol.for("protobuf-ts-codecs/defaults");

/** On an entry of that list: a function that gives the factories to put in place of those that the list adds up to. */
export const REPLACE_FACTORIES: unique symbol = /* @__PURE__ */ Symbol.for(`${RELEASE}/replace-factories`);

/** On a bound type: what it was made from. */
export const BINDING: unique symbol = /* @__PURE__ */ Symbol.for(`${RELEASE}/binding`);

/** On a runtime's `MessageType`: the calls of `installCodecs`. */
export const INSTALLATION: unique symbol = /* @__PURE__ */ Symbol.for(`${RELEASE}/installation`);
