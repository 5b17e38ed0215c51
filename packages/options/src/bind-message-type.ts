import {
  type BinaryReadOptions,
  type BinaryWriteOptions,
  binaryReadOptions,
  binaryWriteOptions,
  type IBinaryReader,
  type IBinaryWriter,
  type IMessageType,
} from "@protobuf-ts/runtime";
import { type FieldCodecs, FieldReader, FieldWriter, type Scope, scopeOf } from "@protobuf-ts-codecs/schema";
import { definedOptions, READ_KEYS, WRITE_KEYS } from "./check-options.ts";
import type { AnyBinaryOptions } from "./create-binary-options.ts";

// biome-ignore lint/suspicious/noExplicitAny: IMessageType is invariant in its message
export type AnyMessageType = IMessageType<any>;

/** Shared by the ESM and CommonJS builds. */
const BINDING: unique symbol = /* @__PURE__ */ Symbol.for("protobuf-ts-codecs/binding");

interface Binding {
  bound: AnyMessageType;
  original: AnyMessageType;
  options: AnyBinaryOptions;
  fields: FieldCodecs;
}

/** An object that merely inherits from a bound type may have methods of its own, so it doesn't count. */
function bindingOf(type: AnyMessageType): Binding | undefined {
  const binding = (type as { [BINDING]?: Binding })[BINDING];
  return binding?.bound === type ? binding : undefined;
}

/** Our readers and writers take names for their paths. Others are left as they are. */
function named<Target extends object>(target: Target, scope: Scope): Target {
  (target as { spellPathsBy?(scope: Scope): void }).spellPathsBy?.(scope);
  return target;
}

export function bindMessageType(
  type: AnyMessageType,
  added: AnyBinaryOptions,
  addedFields: FieldCodecs,
): AnyMessageType {
  const earlier = bindingOf(type);
  const original = earlier?.original ?? type;
  const options = { ...earlier?.options, ...definedOptions(added, [...READ_KEYS, ...WRITE_KEYS]) };
  const fields = { ...earlier?.fields, ...addedFields };
  const hasFields = Object.keys(fields).length > 0;
  const scope = scopeOf(original, fields);

  // The runtime's default factories are looked up on each call, since they can be set later.
  function forReading(overrides?: Partial<BinaryReadOptions>): Partial<BinaryReadOptions> {
    const chosen = { ...definedOptions(options, READ_KEYS), ...definedOptions(overrides, READ_KEYS) };
    const readerFactory = (bytes: Uint8Array): IBinaryReader => {
      const reader = named((chosen.readerFactory ?? binaryReadOptions().readerFactory)(bytes), scope);
      return hasFields ? new FieldReader(reader, bytes, scope) : reader;
    };
    return { ...chosen, readerFactory };
  }

  function forWriting(overrides?: Partial<BinaryWriteOptions>): Partial<BinaryWriteOptions> {
    const chosen = { ...definedOptions(options, WRITE_KEYS), ...definedOptions(overrides, WRITE_KEYS) };
    const writerFactory = (): IBinaryWriter => {
      const writer = named((chosen.writerFactory ?? binaryWriteOptions().writerFactory)(), scope);
      return hasFields ? new FieldWriter(writer, scope) : writer;
    };
    return { ...chosen, writerFactory };
  }

  const [reading, writing] = [forReading(), forWriting()];
  const bound: AnyMessageType = Object.assign(Object.create(type), {
    fromBinary: (bytes: Uint8Array, overrides?: Partial<BinaryReadOptions>): object =>
      original.fromBinary(bytes, overrides ? forReading(overrides) : reading),
    toBinary: (message: object, overrides?: Partial<BinaryWriteOptions>): Uint8Array =>
      original.toBinary(message, overrides ? forWriting(overrides) : writing),
  });
  return Object.defineProperty(bound, BINDING, { value: { bound, original, options, fields } });
}

export function isBound(type: AnyMessageType): boolean {
  return BINDING in type;
}
