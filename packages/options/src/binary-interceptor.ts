import { isBound } from "./bind-message-type.ts";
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

function fullName({ service, name }: NamedMethod): string {
  return `${service.typeName}/${name}`;
}

/**
 * Returns an interceptor that makes a generated client use these services from `withBinaryOptions`:
 * their options, their `fields` and their names in paths. Other services are left alone. A service
 * that isn't bound, or is given twice, is a TypeError.
 */
export function createBinaryInterceptor(...services: Service[]): BinaryInterceptor {
  const bound = new Map<string, unknown>();
  for (const service of services) {
    if (!service?.methods?.every(({ I }) => isBound(I)))
      throw new TypeError("Expected a service from withBinaryOptions()");
    for (const method of service.methods) {
      const name = fullName(method as typeof method & NamedMethod);
      if (bound.has(name)) throw new TypeError(`${name} is given twice. To add fields, bind the bound service again.`);
      bound.set(name, method);
    }
  }
  const intercept: Intercept = (next, method, ...rest) =>
    next((bound.get(fullName(method)) as typeof method) ?? method, ...rest);
  return {
    interceptUnary: intercept,
    interceptServerStreaming: intercept,
    interceptClientStreaming: intercept,
    interceptDuplex: intercept,
  };
}
