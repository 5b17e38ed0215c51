import type { AnyMessageType } from "../call/known-type.ts";
import { bindMessageType, nearestBinding } from "./bind-message-type.ts";
import type { NamedMethod, Service } from "./service.ts";

type Intercept = <Method extends NamedMethod, Rest extends unknown[], Call>(
  next: (method: Method, ...rest: Rest) => Call,
  method: Method,
  ...rest: Rest
) => Call;

/** An `RpcInterceptor` of @protobuf-ts/runtime-rpc, for all four kinds of call. */
export interface BinaryInterceptor {
  interceptUnary: Intercept;
  interceptServerStreaming: Intercept;
  interceptClientStreaming: Intercept;
  interceptDuplex: Intercept;
}

type Types = Service["methods"][number];

/** Gives `bound` for a type that it was made from, and adds its binding to one that an earlier interceptor set. */
function replacerFor(bound: AnyMessageType): (type: AnyMessageType) => AnyMessageType {
  const { options = {}, fields = {} } = nearestBinding(bound) || {};
  const rebound = new WeakMap<AnyMessageType, AnyMessageType>();
  return (type) => {
    if (!type || type === bound || {}.isPrototypeOf.call(type, bound)) return bound;
    const replacement = rebound.get(type) || bindMessageType(type, options, fields);
    rebound.set(type, replacement);
    return replacement;
  };
}

function fullName({ service, name }: NamedMethod): string {
  return `${service.typeName}/${name}`;
}

/**
 * Returns an interceptor that makes a generated client use these services from `withBinaryOptions`:
 * their options, their `fields` and their names in paths. It changes only a method's `I` and
 * `O`, and adds to what earlier interceptors set. Other services are left alone. A service
 * that isn't bound, or is given twice, is a TypeError.
 */
export function createBinaryInterceptor(...services: Service[]): BinaryInterceptor {
  const bound = new Map<string, (method: Types) => Types>();
  for (const service of services) {
    if (!service?.methods?.every(({ I }) => nearestBinding(I)))
      throw new TypeError("Expected a service from withBinaryOptions()");
    for (const method of service.methods) {
      const name = fullName(method as typeof method & NamedMethod);
      if (bound.has(name)) throw new TypeError(`${name} is given twice. To add fields, bind the bound service again.`);
      const [input, output] = [method.I, method.O].map(replacerFor);
      bound.set(name, ({ I, O }) => ({ I: input(I), O: output(O) }));
    }
  }
  const intercept: Intercept = (next, method, ...rest) => {
    const types = bound.get(fullName(method))?.(method as typeof method & Types);
    return next(types ? Object.assign(Object.create(Object.getPrototypeOf(method)), method, types) : method, ...rest);
  };
  return {
    interceptUnary: intercept,
    interceptServerStreaming: intercept,
    interceptClientStreaming: intercept,
    interceptDuplex: intercept,
  };
}
