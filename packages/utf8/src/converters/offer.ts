// Lets our own code go around a public function of ours, to what is behind it.
import type { Decoder, Encoder } from "./decoder-and-encoder.ts";
import { RELEASE } from "./release.ts";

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

/** By the role of the function that makes the offer. The last two have their types where they are made. */
export interface Offers {
  decode: Decoder;
  encode: Encoder;
  factory: FactoryParts;
  callFactory: object;
  patch: object;
}

const OFFER: unique symbol = /* @__PURE__ */ Symbol.for(`${RELEASE}/offer`);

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
