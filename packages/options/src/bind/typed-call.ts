// What a call gains from a known type, whether that is bound or installed.
import type { IBinaryReader, IBinaryWriter, IMessageType } from "@protobuf-ts/runtime";
import {
  type Coverage,
  coverageOf,
  type FieldCodecs,
  FieldReader,
  FieldWriter,
  keysReachedBy,
  type Scope,
  scopeOf,
} from "@protobuf-ts-codecs/schema";
import type { CustomCodec } from "@protobuf-ts-codecs/utf8";

// biome-ignore lint/suspicious/noExplicitAny: IMessageType is invariant in its message
export type AnyMessageType = IMessageType<any>;

/** A type with the field codecs that are in force for it. */
export interface KnownType {
  scope: Scope;
  coverage: Coverage;
  /** Those that can occur in its messages. */
  codecs: CustomCodec[];
}

/** Our readers and writers take names for their paths. Others are left as they are. */
interface Nameable {
  spellPathsBy?(scope: Scope): void;
}

/** An earlier layer goes over a later one. What is learnt of one type serves all that lead to it. */
export function typesUnder(layers: FieldCodecs[]): (type: AnyMessageType) => KnownType {
  const coverage = coverageOf(layers);
  const finders = layers.map(keysReachedBy);
  return (type) => {
    const codecs = layers.flatMap((fields, index) => finders[index](type).map((key) => fields[key]));
    return { scope: scopeOf(type, coverage), coverage, codecs: Array.from(new Set(codecs)) };
  };
}

export function typedReader(
  reader: IBinaryReader,
  bytes: Uint8Array | undefined,
  { scope, codecs }: KnownType,
): IBinaryReader {
  (reader as Nameable).spellPathsBy?.(scope);
  return codecs.length > 0 ? new FieldReader(reader, bytes, scope) : reader;
}

export function typedWriter(writer: IBinaryWriter, { scope, codecs }: KnownType): IBinaryWriter {
  (writer as Nameable).spellPathsBy?.(scope);
  return codecs.length > 0 ? new FieldWriter(writer, scope) : writer;
}

/** The reader or the writer that a factory made, without what a bound type or an earlier method of ours put around it. */
export function untyped<Made extends object>(made: Made): Made {
  return (made as { untyped?: Made }).untyped ?? made;
}

/** What a bound type's factory offers to `installCodecs`, which then does its work with the fields of both. */
export interface BoundFactory {
  /** Undefined where the options name none. */
  inner: unknown;
  fields: FieldCodecs;
}

/** Unlike assignment, this works where what is inherited is frozen. */
export function inheriting<Base extends object>(base: Base, own: object): Base {
  return Object.create(base, Object.getOwnPropertyDescriptors(own));
}
