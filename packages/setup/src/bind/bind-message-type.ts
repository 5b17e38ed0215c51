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

/** Gives the options with a factory that looks at the running call. The last are kept, since most calls have the same. */
function passingOn(
  running: RunningCall,
  key: "readerFactory" | "writerFactory",
): (chosen: object, factory: unknown) => object {
  let last: { chosen: object; factory: unknown; options: object } | undefined;
  return (chosen, factory) => {
    if (last?.chosen !== chosen || last.factory !== factory)
      last = { chosen, factory, options: { ...chosen, [key]: callFactory(running, factory, key === "writerFactory") } };
    return last.options;
  };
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
  const optionsFor = passingOn(running, "readerFactory");
  return (bytes, overrides) => {
    const chosen = overrides ? { ...own, ...definedOptions(overrides, READ_KEYS) } : own;
    if (!chosen.readerFactory && mayChooseFactory(original, "fromBinary"))
      return runReading(running, known, byOwnFactory, original, bytes, chosen, true);
    const given = optionsFor(chosen, chosen.readerFactory ?? binaryReadOptions().readerFactory);
    return runReading(running, known, original.fromBinary, original, bytes, given, true);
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
  const optionsFor = passingOn(running, "writerFactory");
  return (message, overrides) => {
    const chosen = overrides ? { ...own, ...definedOptions(overrides, WRITE_KEYS) } : own;
    if (!chosen.writerFactory && mayChooseFactory(original, "toBinary"))
      return runWriting(running, known, byOwnFactory, original, message, chosen, true);
    const given = optionsFor(chosen, chosen.writerFactory ?? binaryWriteOptions().writerFactory);
    return runWriting(running, known, original.toBinary, original, message, given, true);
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
