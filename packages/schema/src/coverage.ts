// Which key of `fields` covers which strings.
import type { FieldInfo, MessageInfo } from "@protobuf-ts/runtime";
import type { CustomCodec } from "@protobuf-ts-codecs/utf8";
import { hasStringKey, isString, valuesOf } from "./fields.ts";

/** Codecs by the full .proto name of a field, or of a message for all the strings that it declares. */
export type FieldCodecs = Readonly<Record<string, CustomCodec>>;

/** Each is the same type wherever it is used, so a key may name the field that holds it. */
function isWellKnownText(type: MessageInfo | undefined): boolean {
  return ["StringValue", "Struct", "Value", "ListValue"].some((name) => type?.typeName === `google.protobuf.${name}`);
}

function holdsWellKnownText(type: MessageInfo, field: FieldInfo): boolean {
  return field.kind === "message" && isWellKnownText(field.T()) && !isWellKnownText(type);
}

/** The keys that cover a string of this field. */
export function keysCovering(type: MessageInfo, field: FieldInfo): string[] {
  const key = `${type.typeName}.${field.name}`;
  if (isString(valuesOf(field)) || hasStringKey(field)) return [key, type.typeName];
  return holdsWellKnownText(type, field) ? [key] : [];
}

/** The codecs in force in one part of a schema: inside one field of a well-known type, or anywhere else. */
export interface Coverage {
  /** The narrowest key that covers the field's strings. */
  keyOf(type: MessageInfo, field: FieldInfo): string;
  codecOf(type: MessageInfo, field: FieldInfo): CustomCodec | undefined;
  /** For the message that the field holds. */
  within(type: MessageInfo, field: FieldInfo): Coverage;
}

function coverageUnder(layers: Map<string | undefined, CustomCodec>[], outerKey?: string): Coverage {
  const inner = new Map<string, Coverage>();
  const coverage: Coverage = {
    keyOf: ({ typeName }, { name }) => outerKey || `${typeName}.${name}`,
    codecOf: ({ typeName }, { name }) =>
      layers
        .map((layer) => layer.get(outerKey) || layer.get(`${typeName}.${name}`) || layer.get(typeName))
        .find(Boolean),
    within(type, field) {
      if (!holdsWellKnownText(type, field)) return coverage;
      const key = coverage.keyOf(type, field);
      if (!inner.has(key)) inner.set(key, coverageUnder(layers, key));
      return inner.get(key) as Coverage;
    },
  };
  return coverage;
}

/** An earlier layer's key goes over a later one's. Within a layer, the narrowest key wins. */
export function coverageOf(layers: FieldCodecs[]): Coverage {
  return coverageUnder(layers.map((codecs) => new Map(Object.entries(codecs))));
}
