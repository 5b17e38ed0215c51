// The parts of @protobuf-ts/runtime-rpc's types that matter here. That package isn't a dependency.
import type { AnyMessageType } from "../call/known-type.ts";

export interface Service {
  readonly methods: readonly { readonly I: AnyMessageType; readonly O: AnyMessageType }[];
}

export interface NamedMethod {
  readonly name: string;
  readonly service: { readonly typeName: string };
}

/** A message type itself, or those of a service's methods. Undefined for anything else. */
export function messageTypesOf(typeOrService: unknown): AnyMessageType[] | undefined {
  const candidate = Object(typeOrService);
  if (typeof candidate.fromBinary === "function") return [candidate];
  return Array.isArray(candidate.methods) ? (candidate as Service).methods.flatMap(({ I, O }) => [I, O]) : undefined;
}
