// What a call gains from a known type, whether that is bound or installed.
import type { IBinaryReader, IBinaryWriter, IMessageType } from "@protobuf-ts/runtime";
import type { Reader } from "@protobuf-ts-codecs/reader/internal";
import {
  type Coverage,
  coverageOf,
  type FieldCodecs,
  FieldReader,
  FieldWriter,
  keysReachedBy,
  Replay,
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
  /** Set for a direction in which `fields` has only UTF-8 codecs. It finds a bad string's afterwards, so that nothing need track the call. */
  findsReading?: Watch | false;
  findsWriting?: Watch | false;
}

/** What our readers and writers have, in any build and release. Others are left as they are. */
interface Ours {
  decoder?: Decoder;
  encoder?: Encoder;
  watch?: Watch;
  startMessage?(scope: Scope, watch: Watch | undefined): void;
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

/** A bound type's call may come second, after the installed one. That one's watch then stays. */
function watchInForce(user: Ours, known: KnownType, finding: Watch | false | undefined): Watch | undefined {
  if (user.watch && !("watch" in known)) return user.watch;
  user.startMessage?.(known.scope, finding || known.watch);
  return known.watch;
}

export function typedReader(
  reader: IBinaryReader & Ours,
  bytes: Uint8Array | undefined,
  known: KnownType,
): IBinaryReader {
  const { scope, codecs, findsReading } = known;
  // An earlier release's reader keeps no trail.
  const finding = findsReading && reader.decoder?.encoding === "utf8" && "trail" in reader && findsReading;
  const watch = watchInForce(reader, known, finding);
  if (finding) (reader as Reader).tracker = new Replay(reader as Reader, scope);
  // Behind a header our reader has no walk, and only a FieldReader can name a field.
  const needsTracking = codecs.length > 0 || (reader.pos > 0 && reader.startMessage);
  return needsTracking && !finding ? new FieldReader(reader, bytes, scope, watch) : reader;
}

export function typedWriter(writer: IBinaryWriter & Ours, known: KnownType): IBinaryWriter {
  const { scope, codecs, findsWriting } = known;
  const finding = findsWriting && writer.encoder?.encoding === "utf8" && "start" in writer && findsWriting;
  const watch = watchInForce(writer, known, finding);
  return finding || codecs.length < 1 ? writer : new FieldWriter(writer, scope, watch);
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
