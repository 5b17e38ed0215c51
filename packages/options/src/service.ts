// The parts of @protobuf-ts/runtime-rpc's types that matter here. That package isn't a dependency.
import type { AnyMessageType } from "./typed-call.ts";

export interface Service {
  readonly methods: readonly { readonly I: AnyMessageType; readonly O: AnyMessageType }[];
}

export interface NamedMethod {
  readonly name: string;
  readonly service: { readonly typeName: string };
}
