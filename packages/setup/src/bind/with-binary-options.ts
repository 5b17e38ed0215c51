import { assertFieldCodecs, type FieldCodecs } from "@protobuf-ts-codecs/schema";
import type { AnyMessageType } from "../call/known-type.ts";
import { assertBinaryOptions, isPlainObject } from "../options/check-options.ts";
import type { AnyBinaryOptions } from "../options/create-binary-options.ts";
import { bindMessageType } from "./bind-message-type.ts";
import { inheriting } from "./inheriting.ts";
import { messageTypesOf, type Service } from "./service.ts";

function bindService(original: Service, options: AnyBinaryOptions, fields: FieldCodecs): Service {
  const service: { methods: Service["methods"] } = inheriting(original, { methods: [] });
  service.methods = original.methods.map((method) => ({
    ...method,
    service,
    I: bindMessageType(method.I, options, fields),
    O: bindMessageType(method.O, options, fields),
  }));
  return service;
}

/** Catches codecs given without their `fields` wrapper, or in a Map, which would otherwise change nothing. */
function fieldsOf(settings: { fields?: FieldCodecs | undefined } | undefined): FieldCodecs {
  const { fields = {}, ...rest } = settings ?? {};
  if (Object.keys(rest).length > 0 || !isPlainObject(fields)) {
    throw new TypeError('Expected { fields: { "package.Message.field": codec } } as the third argument');
  }
  return fields;
}

/**
 * Returns a message type, or a service type, whose `fromBinary` and `toBinary` start from `options`,
 * and whose faults give their paths by name. What a call passes is merged over the options, and the
 * original is untouched. The payload of an `Any` has its own type: bind that one, and put it in the
 * `typeRegistry` for JSON.
 *
 * `fields` gives single fields, or all the strings that a message declares, a codec of their own. A
 * key that the type can't reach, or that covers no string, is a TypeError. Binding a bound type adds
 * to its fields.
 */
export function withBinaryOptions<Type extends AnyMessageType | Service>(
  type: Type,
  options: AnyBinaryOptions,
  settings?: { fields?: FieldCodecs | undefined },
): Type {
  assertBinaryOptions(options);
  const fields = fieldsOf(settings);
  const roots = messageTypesOf(type);
  if (!roots) {
    throw new TypeError(
      "Expected a message type or a service type. For a generated grpc-js definition, use setDefaultBinaryOptions().",
    );
  }
  assertFieldCodecs(fields, roots, (type as AnyMessageType).typeName);
  const bound =
    roots[0] === type ? bindMessageType(roots[0], options, fields) : bindService(type as Service, options, fields);
  return bound as Type;
}
