// What a call gains from a known type, whether that is bound or installed.
import type { IBinaryReader, IBinaryWriter, IMessageType } from "@protobuf-ts/runtime";
import {
  type FieldCodecs,
  FieldReader,
  FieldWriter,
  reachesAny,
  type Scope,
  scopeOf,
} from "@protobuf-ts-codecs/schema";

// biome-ignore lint/suspicious/noExplicitAny: IMessageType is invariant in its message
export type AnyMessageType = IMessageType<any>;

/** A type with the field codecs that are in force for it. */
export interface KnownType {
  scope: Scope;
  hasFields: boolean;
}

/** Our readers and writers take names for their paths. Others are left as they are. */
interface Nameable {
  spellPathsBy?(scope: Scope): void;
}

/** An earlier layer goes over a later one. */
export function knownType(type: AnyMessageType, ...layers: FieldCodecs[]): KnownType {
  return { scope: scopeOf(type, layers), hasFields: layers.some((fields) => reachesAny(type, fields)) };
}

export function typedReader(reader: IBinaryReader, bytes: Uint8Array, { scope, hasFields }: KnownType): IBinaryReader {
  (reader as Nameable).spellPathsBy?.(scope);
  return hasFields ? new FieldReader(reader, bytes, scope) : reader;
}

export function typedWriter(writer: IBinaryWriter, { scope, hasFields }: KnownType): IBinaryWriter {
  (writer as Nameable).spellPathsBy?.(scope);
  return hasFields ? new FieldWriter(writer, scope) : writer;
}

/** Shared by the ESM and CommonJS builds. */
export const BOUND_FACTORY: unique symbol = /* @__PURE__ */ Symbol.for("protobuf-ts-codecs/bound-factory");

/** What a bound type's factory tells `installCodecs`, which then does its work with the fields of both. */
export interface BoundFactory<Factory> {
  /** The factory itself, since a Proxy or a copy of it must not be bypassed. */
  self: Factory;
  /** Undefined where the options name none. */
  inner: Factory | undefined;
  fields: FieldCodecs;
}
