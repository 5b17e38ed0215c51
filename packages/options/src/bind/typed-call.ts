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
import type { Decoder, Encoder, Watch } from "@protobuf-ts-codecs/utf8/internal";

// biome-ignore lint/suspicious/noExplicitAny: IMessageType is invariant in its message
export type AnyMessageType = IMessageType<any>;

/** A type with the field codecs that are in force for it. */
export interface KnownType {
  scope: Scope;
  coverage: Coverage;
  /** Those that can occur in its messages. */
  codecs: CustomCodec[];
  /** Set where someone listens. */
  watch?: Watch;
  deferring?: Deferring;
}

/** A watch that finds the codec of a bad string's field, and whether it can serve a call. Then nothing need follow that call. */
export interface Deferring {
  watch: Watch;
  canRead: (() => boolean) | false;
  canWrite: (() => boolean) | false;
}

/** What our readers and writers have, in either build. Others are left as they are. */
interface Ours {
  pos?: number;
  decoder?: Decoder;
  encoder?: Encoder;
  watch?: Watch;
  spellPathsBy?(scope: Scope, watch: Watch | undefined): void;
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
  reader: IBinaryReader & Ours,
  bytes: Uint8Array | undefined,
  known: KnownType,
): IBinaryReader {
  const { scope, deferring } = known;
  const defers = deferring?.canRead && reader.decoder?.kind === "utf8" && !reader.pos && deferring.canRead();
  // A bound type's call may come second, after the installed one.
  const watch = defers ? deferring.watch : known.watch || reader.watch;
  reader.spellPathsBy?.(scope, watch);
  return defers || known.codecs.length < 1 ? reader : new FieldReader(reader, bytes, scope, watch);
}

export function typedWriter(writer: IBinaryWriter & Ours, known: KnownType): IBinaryWriter {
  const { scope, deferring } = known;
  const defers = deferring?.canWrite && writer.encoder?.kind === "utf8" && !writer.pos && deferring.canWrite();
  const watch = defers ? deferring.watch : known.watch || writer.watch;
  writer.spellPathsBy?.(scope, watch);
  return defers || known.codecs.length < 1 ? writer : new FieldWriter(writer, scope, watch);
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
