import { binaryReadOptions, binaryWriteOptions, type IBinaryReader, type IBinaryWriter } from "@protobuf-ts/runtime";
import type { FieldCodecs } from "@protobuf-ts-codecs/schema";
import { type AnyMessageType, type KnownType, typedReader, typedWriter, typesUnder } from "../call/known-type.ts";
import { callFactory, createRunningCall, type RunningCall, runReading, runWriting } from "../call/running-call.ts";
import { definedOptions, READ_KEYS, WRITE_KEYS } from "../options/check-options.ts";
import type { AnyBinaryOptions } from "../options/create-binary-options.ts";
import { BINDING } from "../options/shared-symbols.ts";
import { inheriting } from "./inheriting.ts";
import { interceptingGeneratedCode, mayChooseFactory } from "./own-factories.ts";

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

function bindReading(
  { original, options }: Omit<Binding, "bound">,
  known: KnownType,
  running: RunningCall,
): AnyMessageType["fromBinary"] {
  const own = definedOptions(options, READ_KEYS);
  const byOwnFactory = (bytes: Uint8Array, chosen: AnyBinaryOptions): object =>
    interceptingGeneratedCode(
      original,
      "internalBinaryRead",
      ([reader, ...rest]) => [typedReader(reader as IBinaryReader, bytes, known), ...rest],
      () => original.fromBinary(bytes, chosen),
    );
  let usual: AnyBinaryOptions = {};
  return (bytes, overrides) => {
    const chosen = overrides ? { ...own, ...definedOptions(overrides, READ_KEYS) } : own;
    if (!chosen.readerFactory && mayChooseFactory(original, "fromBinary"))
      return runReading(running, known, byOwnFactory, original, [bytes, chosen]);
    // The default is looked up on each call, since it can be set later.
    const readerFactory = callFactory(running, chosen.readerFactory ?? binaryReadOptions().readerFactory, false);
    if (!overrides && usual.readerFactory !== readerFactory) usual = { ...own, readerFactory };
    const given = overrides ? { ...chosen, readerFactory } : usual;
    return runReading(running, known, original.fromBinary, original, [bytes, given]);
  };
}

function bindWriting(
  { original, options }: Omit<Binding, "bound">,
  known: KnownType,
  running: RunningCall,
): AnyMessageType["toBinary"] {
  const own = definedOptions(options, WRITE_KEYS);
  const byOwnFactory = (message: object, chosen: AnyBinaryOptions): Uint8Array =>
    interceptingGeneratedCode(
      original,
      "internalBinaryWrite",
      ([value, writer, ...rest]) => [value, typedWriter(writer as IBinaryWriter, known), ...rest],
      () => original.toBinary(message, chosen),
    );
  let usual: AnyBinaryOptions = {};
  return (message, overrides) => {
    const chosen = overrides ? { ...own, ...definedOptions(overrides, WRITE_KEYS) } : own;
    if (!chosen.writerFactory && mayChooseFactory(original, "toBinary"))
      return runWriting(running, known, byOwnFactory, original, [message, chosen]);
    const writerFactory = callFactory(running, chosen.writerFactory ?? binaryWriteOptions().writerFactory, true);
    if (!overrides && usual.writerFactory !== writerFactory) usual = { ...own, writerFactory };
    const given = overrides ? { ...chosen, writerFactory } : usual;
    return runWriting(running, known, original.toBinary, original, [message, given]);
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
  const running = createRunningCall(binding.fields);
  const bound = inheriting(type, {
    fromBinary: bindReading(binding, known, running),
    toBinary: bindWriting(binding, known, running),
  });
  return Object.defineProperty(bound, BINDING, { value: { ...binding, bound } });
}
