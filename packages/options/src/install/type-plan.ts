// What the calls in force make of one type: its names, its field codecs and its table.
import { codecFinder, type FieldCodecs } from "@protobuf-ts-codecs/schema";
import { type FieldConversions, judge, tableOf, tablesWith } from "@protobuf-ts-codecs/tables";
import type { Codec, CustomCodec } from "@protobuf-ts-codecs/utf8";
import { decoderSource, encoderSource } from "@protobuf-ts-codecs/utf8/internal";
import { type AnyMessageType, knownType } from "../bind/typed-call.ts";
import type { SettingsInForce, TypePlan } from "./state.ts";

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

function describe(type: AnyMessageType, layers: FieldCodecs[], { allowsTables, tuning }: SettingsInForce): TypePlan {
  const { scope, codecs } = knownType(type, ...layers);
  const hasFields = codecs.length > 0;
  const codecOf = codecFinder(layers);
  const table = hasFields ? tablesWith(type, (owner, field) => conversionsOf(codecOf(owner, field))) : tableOf(type);
  const slowerByTable = tuning.beatsCodeForSpeed
    ? undefined
    : `${type.typeName} is generated for speed, which is faster than a table on this engine`;
  const barred = allowsTables
    ? slowerByTable && judge(type).goal === "speed" && slowerByTable
    : "installCodecs() was given tables: false";
  // A custom codec would be called again if the table gave up.
  const [readBy, writeBy] = (["decoder", "encoder"] as const).map(
    (direction) =>
      barred ||
      (codecs.some((codec) => conversionsOf(codec)[direction]?.kind === "custom")
        ? `${type.typeName} can hold a field that has a custom codec`
        : table),
  );
  const isOutdated = hasFields && !barred ? watchCodecs(codecs) : undefined;
  return { scope, codecs, readBy, writeBy, slowerByTable, isOutdated, bound: undefined };
}

function remembered<Key extends object>(known: WeakMap<Key, TypePlan>, key: Key, make: () => TypePlan): TypePlan {
  const earlier = known.get(key);
  if (earlier && !earlier.isOutdated?.()) return earlier;
  const made = make();
  known.set(key, made);
  return made;
}

export function planFor(inForce: SettingsInForce, type: AnyMessageType, boundFields?: FieldCodecs): TypePlan {
  const known = remembered(inForce.types, type, () => describe(type, [inForce.fields], inForce));
  if (!boundFields) return known;
  known.bound ??= new WeakMap();
  return remembered(known.bound, boundFields, () => describe(type, [boundFields, inForce.fields], inForce));
}
