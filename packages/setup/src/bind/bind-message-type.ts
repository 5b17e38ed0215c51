import {
  type BinaryReadOptions,
  type BinaryWriteOptions,
  binaryReadOptions,
  binaryWriteOptions,
  type IBinaryReader,
  type IBinaryWriter,
} from "@protobuf-ts/runtime";
import { type FieldCodecs, nameRefusedValue, restoreProtoKeys, standInCount } from "@protobuf-ts-codecs/schema";
import { definedOptions, READ_KEYS, WRITE_KEYS } from "../options/check-options.ts";
import type { AnyBinaryOptions } from "../options/create-binary-options.ts";
import { BINDING, BOUND_FACTORY, link } from "../options/hidden-links.ts";
import { interceptingGeneratedCode, mayChooseFactory } from "./own-factories.ts";
import {
  type AnyMessageType,
  type BoundFactory,
  inheriting,
  type KnownType,
  typedReader,
  typedWriter,
  typesUnder,
} from "./typed-call.ts";

interface Binding {
  bound: AnyMessageType;
  original: AnyMessageType;
  options: AnyBinaryOptions;
  fields: FieldCodecs;
}

/** Of a bound type, or of the one that this object inherits from. */
export function nearestBinding(type: AnyMessageType): Binding | undefined {
  return (type as { [BINDING]?: Binding })[BINDING];
}

function asBoundFactory<Factory extends object>(factory: Factory, bound: BoundFactory): Factory {
  return link(factory, BOUND_FACTORY, bound);
}

function bindReading(
  { original, options, fields }: Omit<Binding, "bound">,
  known: KnownType,
): AnyMessageType["fromBinary"] {
  const own = definedOptions(options, READ_KEYS);
  // The runtime's default factories are looked up on each call, since they can be set later.
  const typed = (chosen: AnyBinaryOptions): AnyBinaryOptions => {
    const readerFactory = (bytes: Uint8Array): IBinaryReader =>
      typedReader((chosen.readerFactory ?? binaryReadOptions().readerFactory)(bytes), bytes, known);
    return { ...chosen, readerFactory: asBoundFactory(readerFactory, { inner: chosen.readerFactory, fields }) };
  };
  const usual = typed(own);
  const byOwnFactory = (bytes: Uint8Array, chosen: AnyBinaryOptions): object =>
    interceptingGeneratedCode(
      original,
      "internalBinaryRead",
      ([reader, ...rest]) => [typedReader(reader as IBinaryReader, bytes, known), ...rest],
      () => original.fromBinary(bytes, chosen),
    );
  return (bytes, overrides?: Partial<BinaryReadOptions>) => {
    const chosen = overrides ? { ...own, ...definedOptions(overrides, READ_KEYS) } : own;
    const standIns = standInCount();
    const message =
      !chosen.readerFactory && mayChooseFactory(original, "fromBinary")
        ? byOwnFactory(bytes, chosen)
        : original.fromBinary(bytes, overrides ? typed(chosen) : usual);
    if (standInCount() !== standIns) restoreProtoKeys(message);
    return message;
  };
}

function bindWriting(
  { original, options, fields }: Omit<Binding, "bound">,
  known: KnownType,
): AnyMessageType["toBinary"] {
  const own = definedOptions(options, WRITE_KEYS);
  const typed = (chosen: AnyBinaryOptions): AnyBinaryOptions => {
    const writerFactory = (): IBinaryWriter =>
      typedWriter((chosen.writerFactory ?? binaryWriteOptions().writerFactory)(), known);
    return { ...chosen, writerFactory: asBoundFactory(writerFactory, { inner: chosen.writerFactory, fields }) };
  };
  const usual = typed(own);
  const byOwnFactory = (message: object, chosen: AnyBinaryOptions): Uint8Array =>
    interceptingGeneratedCode(
      original,
      "internalBinaryWrite",
      ([value, writer, ...rest]) => [value, typedWriter(writer as IBinaryWriter, known), ...rest],
      () => original.toBinary(message, chosen),
    );
  return (message, overrides?: Partial<BinaryWriteOptions>) => {
    const chosen = overrides ? { ...own, ...definedOptions(overrides, WRITE_KEYS) } : own;
    try {
      return !chosen.writerFactory && mayChooseFactory(original, "toBinary")
        ? byOwnFactory(message, chosen)
        : original.toBinary(message, overrides ? typed(chosen) : usual);
    } catch (error) {
      throw nameRefusedValue(error, original, message);
    }
  };
}

export function bindMessageType(
  type: AnyMessageType,
  added: AnyBinaryOptions,
  addedFields: FieldCodecs,
): AnyMessageType {
  const nearest = nearestBinding(type);
  // An object that merely inherits from a bound type may have methods of its own, so it is wrapped and not replaced.
  const earlier = nearest?.bound === type ? nearest : undefined;
  const binding = {
    original: earlier?.original || type,
    options: { ...earlier?.options, ...definedOptions(added, [...READ_KEYS, ...WRITE_KEYS]) },
    fields: { ...nearest?.fields, ...addedFields },
  };
  const known = typesUnder([binding.fields])(binding.original);
  const bound = inheriting(type, {
    fromBinary: bindReading(binding, known),
    toBinary: bindWriting(binding, known),
  });
  return Object.defineProperty(bound, BINDING, { value: { ...binding, bound } });
}
