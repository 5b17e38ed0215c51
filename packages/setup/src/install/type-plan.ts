// What the calls in force make of one type: its names, its field codecs and its table.
import type { FieldCodecs } from "@protobuf-ts-codecs/schema";
import { isGeneratedForSpeed, tableOf } from "@protobuf-ts-codecs/tables";
import type { Codec } from "@protobuf-ts-codecs/utf8";
import { decoderSource, encoderSource } from "@protobuf-ts-codecs/utf8/internal";
import { type AnyMessageType, type KnownType, typesUnder } from "../bind/typed-call.ts";
import { type FactoryFacts, factsAbout } from "./factory-facts.ts";
import type { Planner, SettingsInForce, TypePlan } from "./state.ts";

/** The codecs' methods, as they were when a planner was made. */
type CodecMethods = Map<Partial<Codec>, Partial<Codec>>;

function changeCheckFor(codecs: Partial<Codec>[], methods: CodecMethods): () => boolean {
  const before = codecs.map((codec) => methods.get(codec) as Codec);
  const count = codecs.length;
  return () => {
    for (let index = 0; index < count; index++) {
      const codec = codecs[index];
      const then = before[index];
      if (codec.decode !== then.decode || codec.encode !== then.encode) return true;
    }
    return false;
  };
}

function createPlan(type: AnyMessageType, known: KnownType, inForce: SettingsInForce, methods: CodecMethods): TypePlan {
  const { scope, coverage, codecs } = known;
  const { watch, findingWatch } = inForce;
  const hasFields = codecs.length > 0;
  const isSlower = !inForce.tuning.beatsCodeForSpeed && isGeneratedForSpeed(type);
  const barred = inForce.allowsTables
    ? isSlower && `${type.typeName} is generated for speed, which is faster than a table on this engine`
    : "installCodecs() was given tables: false";
  const kinds = [decoderSource, encoderSource].map((sourceOf) =>
    codecs.map((codec) => sourceOf(codec)?.().encoding || "utf8"),
  );
  // A custom codec would be called again if the table gave up.
  const [readBy, writeBy] = kinds.map(
    (some) =>
      barred ||
      (some.includes("custom")
        ? `${type.typeName} can hold a field that has a custom codec`
        : tableOf(type, hasFields ? coverage : undefined)),
  );
  // The watch of 1.0.0, which may have made the latest call, can't find a codec by the trail.
  const [findsReading, findsWriting] = kinds.map(
    (some) => hasFields && !!findingWatch.findsCodecs && some.every((encoding) => encoding === "utf8") && findingWatch,
  );
  const isOutdated = hasFields ? changeCheckFor(codecs, methods) : undefined;
  return { scope, coverage, codecs, watch, findsReading, findsWriting, readBy, writeBy, isOutdated };
}

function createPlanner(inForce: SettingsInForce, layers: FieldCodecs[]): Planner {
  const knownType = typesUnder(layers);
  const codecs: Partial<Codec>[] = layers.flatMap(Object.values);
  const methods: CodecMethods = new Map(codecs.map((codec) => [codec, { decode: codec.decode, encode: codec.encode }]));
  const plans = new WeakMap<AnyMessageType, TypePlan>();
  return (type) => {
    const earlier = plans.get(type);
    if (earlier) return earlier;
    const plan = createPlan(type, knownType(type), inForce, methods);
    plans.set(type, plan);
    return plan;
  };
}

/** Tables hold their fields' codecs and are shared, so a codec that has changed outdates a whole planner. */
export function planFor(inForce: SettingsInForce, type: AnyMessageType, boundFields?: FieldCodecs): TypePlan {
  const { planners, fields } = inForce;
  const plan = planners.get(boundFields || fields)?.(type);
  if (plan && !plan.isOutdated?.()) return plan;
  const planner = createPlanner(inForce, boundFields ? [boundFields, fields] : [fields]);
  planners.set(boundFields || fields, planner);
  return planner(type);
}

/** What was looked up for the last call, since calls tend to come in runs. Each caller checks it inline. */
export interface Recent {
  inForce: SettingsInForce;
  type: AnyMessageType;
  factory: unknown;
  facts: FactoryFacts;
  plan: TypePlan;
}

export function lookUp(inForce: SettingsInForce, type: AnyMessageType, factory: unknown, last?: Recent): Recent {
  const facts = last && last.factory === factory ? last.facts : factsAbout(factory);
  return { inForce, type, factory, facts, plan: planFor(inForce, type, facts.bound?.fields) };
}
