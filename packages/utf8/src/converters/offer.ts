// Lets our own code go around a public function of ours, to the codec behind it.
import type { Decoder, Encoder } from "./decoder-and-encoder.ts";

/** Returns a part of a writer's working buffer, in memory that the caller may keep. */
export type CopyOut = (buffer: Uint8Array, start: number, end: number) => Uint8Array;

/** What a reader's or a writer's factory is made of. */
export interface FactoryParts {
  decoder?: () => Decoder;
  encoder?: () => Encoder;
  copyOut?: CopyOut;
  /** As the user gave it. */
  codec?: object;
}

/** By the role of the function that makes the offer. */
export interface Offers {
  decode: Decoder;
  encode: Encoder;
  factory: FactoryParts;
}

/** Shared by the ESM and CommonJS builds. The number changes whenever the shape of an offer does. */
const OFFER: unique symbol = /* @__PURE__ */ Symbol.for("protobuf-ts-codecs/in-place/3");

/** Hangs `parts` on a function, unless it is frozen. A Proxy or a copy doesn't get them, and so is never bypassed. */
export function offer<Method extends object, Role extends keyof Offers>(
  method: Method,
  role: Role,
  parts: Offers[Role],
): Method {
  Reflect.set(method, OFFER, (asking: unknown, asked: Role) => asking === method && asked === role && parts);
  return method;
}

export function offeredBy<Role extends keyof Offers>(method: unknown, role: Role): Offers[Role] | false | undefined {
  return Object(method)[OFFER]?.(method, role);
}
