// What a call gains from a known type, whether that is bound or installed.
import type { IBinaryReader, IBinaryWriter, IMessageType } from "@protobuf-ts/runtime";
import {
  codecFinder,
  codecsReached,
  type FieldCodecs,
  FieldReader,
  FieldWriter,
  type Scope,
  scopeOf,
} from "@protobuf-ts-codecs/schema";
import type { CustomCodec } from "@protobuf-ts-codecs/utf8";

// biome-ignore lint/suspicious/noExplicitAny: IMessageType is invariant in its message
export type AnyMessageType = IMessageType<any>;

/** A type with the field codecs that are in force for it. */
export interface KnownType {
  scope: Scope;
  /** Those that can occur in its messages. */
  codecs: CustomCodec[];
}

/** Our readers and writers take names for their paths. Others are left as they are. */
interface Nameable {
  spellPathsBy?(scope: Scope): void;
}

/** An earlier layer goes over a later one. */
export function knownType(type: AnyMessageType, ...layers: FieldCodecs[]): KnownType {
  const codecs = Array.from(new Set(layers.flatMap((fields) => codecsReached(type, fields))));
  return { scope: scopeOf(type, codecFinder(layers)), codecs };
}

export function typedReader(reader: IBinaryReader, bytes: Uint8Array, { scope, codecs }: KnownType): IBinaryReader {
  (reader as Nameable).spellPathsBy?.(scope);
  return codecs.length > 0 ? new FieldReader(reader, bytes, scope) : reader;
}

export function typedWriter(writer: IBinaryWriter, { scope, codecs }: KnownType): IBinaryWriter {
  (writer as Nameable).spellPathsBy?.(scope);
  return codecs.length > 0 ? new FieldWriter(writer, scope) : writer;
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
