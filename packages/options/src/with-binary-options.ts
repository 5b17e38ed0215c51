import type { BinaryReadOptions, BinaryWriteOptions, IMessageType } from "@protobuf-ts/runtime";
import { assertBinaryOptions, definedOptions, READ_KEYS, WRITE_KEYS } from "./check-options.ts";
import type { AnyBinaryOptions } from "./create-binary-options.ts";

// biome-ignore lint/suspicious/noExplicitAny: IMessageType is invariant in its message
type AnyMessageType = IMessageType<any>;

/** The part of @protobuf-ts/runtime-rpc's ServiceInfo that matters here. That package isn't a dependency. */
interface Service {
  readonly methods: readonly { readonly I: AnyMessageType; readonly O: AnyMessageType }[];
}

function bindMessageType(type: AnyMessageType, options: AnyBinaryOptions): AnyMessageType {
  const read = definedOptions(options, READ_KEYS);
  const write = definedOptions(options, WRITE_KEYS);
  return Object.assign(Object.create(type), {
    fromBinary: (bytes: Uint8Array, overrides?: Partial<BinaryReadOptions>): object =>
      type.fromBinary(bytes, overrides ? { ...read, ...definedOptions(overrides, READ_KEYS) } : read),
    toBinary: (message: object, overrides?: Partial<BinaryWriteOptions>): Uint8Array =>
      type.toBinary(message, overrides ? { ...write, ...definedOptions(overrides, WRITE_KEYS) } : write),
  });
}

function bindService(original: Service, options: AnyBinaryOptions): Service {
  const service = Object.create(original);
  service.methods = original.methods.map((method) => ({
    ...method,
    service,
    I: bindMessageType(method.I, options),
    O: bindMessageType(method.O, options),
  }));
  return service;
}

/**
 * Returns a message type, or a service type, whose `fromBinary` and `toBinary` start from `options`.
 * What a call passes is merged over them, and the original is untouched. The payload of an `Any` has
 * its own type: bind that one, and put it in the `typeRegistry` for JSON.
 */
export function withBinaryOptions<Type extends AnyMessageType | Service>(type: Type, options: AnyBinaryOptions): Type {
  assertBinaryOptions(options);
  const candidate = Object(type);
  if (typeof candidate.fromBinary === "function") return bindMessageType(candidate, options) as Type;
  if (Array.isArray(candidate.methods)) return bindService(candidate, options) as Type;
  throw new TypeError(
    "Expected a message type or a service type. For a generated grpc-js definition, use setDefaultBinaryOptions().",
  );
}
