// What the calls in force make of one type: its names, its field codecs and its tables.
import type { FieldCodecs } from "@protobuf-ts-codecs/schema";
import type { Codec } from "@protobuf-ts-codecs/utf8";
import { decoderSource, encoderSource, type FactoryParts } from "@protobuf-ts-codecs/utf8/internal";
import { type AnyMessageType, type KnownType, typesUnder } from "../call/known-type.ts";
import { behind, callFactory, type Method } from "../call/running-call.ts";
import { partsOf } from "../options/factory-parts.ts";
import type { Installation, Planner, SettingsInForce, TypePlan } from "./state.ts";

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
  const { textWatch, lookUpWatch } = inForce;
  const hasFields = codecs.length > 0;
  const [readingLookUp, writingLookUp] = [decoderSource, encoderSource].map(
    (sourceOf) =>
      hasFields && codecs.every((codec) => (sourceOf(codec)?.().encoding || "utf8") === "utf8") && lookUpWatch,
  );
  const tables = inForce.tables ? inForce.tables(type, { ...known, textWatch }) : undefined;
  const isOutdated = hasFields ? changeCheckFor(codecs, methods) : undefined;
  return { scope, coverage, codecs, isInstalled: true, textWatch, readingLookUp, writingLookUp, tables, isOutdated };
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

/** All that a call needs, for one type and one factory. */
export interface PlannedCall {
  inForce: SettingsInForce;
  type: AnyMessageType;
  /** The factory that the call would use, and the one made of it that looks at the running call. */
  given: unknown;
  factory: Method;
  parts: FactoryParts;
  boundFields: FieldCodecs | undefined;
  plan: TypePlan;
}

export function planCall(
  installation: Installation,
  type: AnyMessageType,
  given: unknown,
  isWriting: boolean,
  last?: PlannedCall,
): PlannedCall {
  const inForce = installation.inForce as SettingsInForce;
  const same = last?.given === given ? last : undefined;
  const factory = same ? same.factory : callFactory(installation.running, given as Method, isWriting);
  const parts = same ? same.parts : partsOf(behind(factory)?.inner);
  const boundFields = (same || behind(factory))?.boundFields;
  return { inForce, type, given, factory, parts, boundFields, plan: planFor(inForce, type, boundFields) };
}
