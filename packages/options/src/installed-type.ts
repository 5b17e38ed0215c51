// What the calls in force make of one type: its names, its field codecs and its table.
import { codecFinder, codecsReached, type FieldCodecs } from "@protobuf-ts-codecs/schema";
import { type FieldConversions, judge, type Table, tableOf, tablesWith } from "@protobuf-ts-codecs/tables";
import type { Codec, CustomCodec } from "@protobuf-ts-codecs/utf8";
import { decoderSource, encoderSource } from "@protobuf-ts-codecs/utf8/internal";
import type { Current } from "./installation.ts";
import { type AnyMessageType, type KnownType, knownType } from "./typed-call.ts";

export interface InstalledType extends KnownType {
  /** Undefined where no table can ever serve in that direction. One that is here must still pass its `check`. */
  readBy: Table | undefined;
  writeBy: Table | undefined;
  /** Why either is undefined. */
  reason: string | undefined;
  /** Whether a field's codec has had a method replaced since, as by a spy. Undefined with no such codecs. */
  isOutdated: (() => boolean) | undefined;
  /** The same under each bound type's fields. */
  bound: WeakMap<FieldCodecs, InstalledType> | undefined;
}

function conversionsOf(codec: CustomCodec | undefined): FieldConversions {
  return { decoder: codec && decoderSource(codec)?.(), encoder: codec && encoderSource(codec)?.() };
}

function watchCodecs(codecs: Partial<Codec>[]): () => boolean {
  const [decodes, encodes] = [codecs.map(({ decode }) => decode), codecs.map(({ encode }) => encode)];
  const count = codecs.length;
  return () => {
    for (let index = 0; index < count; index++) {
      const codec = codecs[index];
      if (codec.decode !== decodes[index] || codec.encode !== encodes[index]) return true;
    }
    return false;
  };
}

export function slowerByTable({ typeName }: AnyMessageType): string {
  return `${typeName} is generated for speed, which is faster than a table on this engine`;
}

function describe(type: AnyMessageType, layers: FieldCodecs[], { allowsTables, tuning }: Current): InstalledType {
  const { scope, hasFields } = knownType(type, ...layers);
  const codecs = hasFields ? Array.from(new Set(layers.flatMap((fields) => codecsReached(type, fields)))) : [];
  const codecOf = codecFinder(layers);
  const table = hasFields ? tablesWith(type, (owner, field) => conversionsOf(codecOf(owner, field))) : tableOf(type);
  const isSlower = allowsTables && !tuning.beatsCodeForSpeed && judge(type).goal === "speed";
  const barred = !allowsTables ? "installCodecs() was given tables: false" : isSlower ? slowerByTable(type) : undefined;
  const conversions = codecs.map(conversionsOf);
  // Only a codec of ours has a route. A custom one would be called again if the table gave up.
  const [readsByOurs, writesByOurs] = (["decoder", "encoder"] as const).map((direction) =>
    conversions.every(({ [direction]: conversion }) => !conversion || conversion.route),
  );
  return {
    scope,
    hasFields,
    readBy: !barred && readsByOurs ? table : undefined,
    writeBy: !barred && writesByOurs ? table : undefined,
    reason: barred ?? `${type.typeName} can hold a field that has a custom codec`,
    isOutdated: hasFields && !barred ? watchCodecs(codecs) : undefined,
    bound: undefined,
  };
}

function remembered<Key extends object>(
  known: WeakMap<Key, InstalledType>,
  key: Key,
  make: () => InstalledType,
): InstalledType {
  const earlier = known.get(key);
  if (earlier && !earlier.isOutdated?.()) return earlier;
  const made = make();
  known.set(key, made);
  return made;
}

export function installedType(current: Current, type: AnyMessageType, boundFields?: FieldCodecs): InstalledType {
  const known = remembered(current.types, type, () => describe(type, [current.fields], current));
  if (!boundFields) return known;
  known.bound ??= new WeakMap();
  return remembered(known.bound, boundFields, () => describe(type, [boundFields, current.fields], current));
}
