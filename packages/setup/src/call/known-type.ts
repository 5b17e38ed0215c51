// What a reader or a writer gains from a known type, whether that is bound or installed.
import type { IBinaryReader, IBinaryWriter, IMessageType } from "@protobuf-ts/runtime";
import type { Reader } from "@protobuf-ts-codecs/reader/internal";
import {
  type Coverage,
  coverageOf,
  type FieldCodecs,
  FieldFinder,
  FieldReader,
  FieldWriter,
  keysReachedBy,
  type Scope,
  scopeOf,
} from "@protobuf-ts-codecs/schema";
import type { CustomCodec } from "@protobuf-ts-codecs/utf8";
import { RELEASE, unique, type Watch } from "@protobuf-ts-codecs/utf8/internal";
import type { Writer } from "@protobuf-ts-codecs/writer/internal";

// biome-ignore lint/suspicious/noExplicitAny: IMessageType is invariant in its message
export type AnyMessageType = IMessageType<any>;

/** A type with the field codecs that are in force for it. All but the first three are set only by `installCodecs`. */
export interface KnownType {
  scope: Scope;
  coverage: Coverage;
  /** Those that can occur in its messages. */
  codecs: CustomCodec[];
  isInstalled?: boolean;
  /** Set where someone listens. */
  textWatch?: Watch;
  /** Set for a direction in which all of `codecs` are UTF-8, so that only a bad string needs its own. These look it up. */
  readingLookUp?: Watch | false;
  writingLookUp?: Watch | false;
}

/** An earlier layer goes over a later one. What is learnt of one type serves all that lead to it. */
export function typesUnder(layers: FieldCodecs[]): (type: AnyMessageType) => KnownType {
  const coverage = coverageOf(layers);
  const finders = layers.map(keysReachedBy);
  return (type) => {
    const codecs = layers.flatMap((fields, index) => finders[index](type).map((key) => fields[key]));
    return { scope: scopeOf(type, coverage), coverage, codecs: unique(codecs) };
  };
}

/** Tells a reader or a writer of ours its type, and returns the watch for a FieldReader or FieldWriter around it. */
function startMessage(own: Partial<Reader | Writer>, known: KnownType, lookUp?: Watch | false): Watch | undefined {
  if (own.release !== RELEASE) return known.textWatch;
  // A bound type may come second, after `installCodecs`, whose watch then stays.
  if (own.textWatch && !known.isInstalled) return own.textWatch;
  own.startMessage?.(known.scope, lookUp || known.textWatch);
  return known.textWatch;
}

export function typedReader(reader: IBinaryReader, bytes: Uint8Array, known: KnownType): IBinaryReader {
  const { scope, codecs, readingLookUp } = known;
  const own = reader as Reader;
  const decoder = (readingLookUp || own.pos > 0) && own.release === RELEASE && own.decoder;
  const lookUp = decoder && decoder.encoding === "utf8" && readingLookUp;
  const textWatch = startMessage(own, known, lookUp);
  // Behind a header, the bytes alone lead to no field.
  if (lookUp || (decoder && codecs.length < 1)) own.tracker ||= new FieldFinder(own, scope);
  return lookUp || codecs.length < 1 ? reader : new FieldReader(reader, bytes, scope, textWatch);
}

export function typedWriter(writer: IBinaryWriter, known: KnownType): IBinaryWriter {
  const { scope, codecs, writingLookUp } = known;
  const own = writer as Writer;
  const lookUp = writingLookUp && own.release === RELEASE && own.encoder?.encoding === "utf8" && writingLookUp;
  const textWatch = startMessage(own, known, lookUp);
  return lookUp || codecs.length < 1 ? writer : new FieldWriter(writer, scope, textWatch);
}

/** For what `typedWriter` gave. One that isn't ours can't tell, but nor would a later one like it gain anything. */
export function isFinished(writer: IBinaryWriter): boolean {
  return (writer as Writer).release === RELEASE && !(writer as Writer).names;
}
