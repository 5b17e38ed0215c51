import type { FieldInfo, MessageInfo } from "@protobuf-ts/runtime";
import type { CustomCodec } from "@protobuf-ts-codecs/utf8";
import { assertCodec } from "@protobuf-ts-codecs/utf8/internal";
import { hasStringKey, isString, messageTypeOf, valuesOf } from "./fields.ts";
import { nearest } from "./nearest.ts";

/** Codecs by the full .proto name of a field, or of a message for all the strings that it declares. */
export type FieldCodecs = Readonly<Record<string, CustomCodec>>;

/** Every message and field that can be reached from `roots`, and whether it covers a string. */
function reachableNames(roots: readonly MessageInfo[]): Map<string, boolean> {
  const names = new Map<string, boolean>();
  const types = new Set(roots);
  // A Set's loop also visits what is added during it.
  types.forEach(({ typeName, fields }) => {
    names.set(typeName, false);
    for (const field of fields) {
      const coversString = isString(valuesOf(field)) || hasStringKey(field);
      names.set(`${typeName}.${field.name}`, coversString);
      if (coversString) names.set(typeName, true);
      const inner = messageTypeOf(valuesOf(field));
      if (inner) types.add(inner);
    }
  });
  return names;
}

/** `owner` is the name of the type or service that `roots` belong to. */
export function assertFieldCodecs(fields: FieldCodecs, roots: readonly MessageInfo[], owner: string): void {
  const keys = Object.keys(fields);
  if (keys.length === 0) return;
  const names = reachableNames(roots);
  for (const key of keys) {
    if (!names.get(key)) {
      const problem = names.has(key) ? "covers no string" : `is no message or field that ${owner} can reach`;
      const hint = nearest(
        key,
        Array.from(names.keys()).filter((name) => names.get(name)),
      );
      throw new TypeError(
        `The key "${key}" in fields ${problem}. ${hint ? `The nearest is "${hint}".` : `${owner} holds no strings.`}`,
      );
    }
    assertCodec(fields[key], ` for "${key}"`);
  }
}

/** The codecs of those keys of `fields` that can occur in a message of this type. */
export function codecsReached(type: MessageInfo, fields: FieldCodecs): CustomCodec[] {
  const keys = Object.keys(fields);
  if (keys.length === 0) return [];
  const names = reachableNames([type]);
  return keys.filter((key) => names.get(key)).map((key) => fields[key]);
}

export type CodecFinder = (type: MessageInfo, field: FieldInfo) => CustomCodec | undefined;

/** An earlier layer's key goes over a later one's. Within a layer, a field's key goes over its message's. */
export function codecFinder(layers: FieldCodecs[]): CodecFinder {
  const byName = layers.map((codecs) => new Map(Object.entries(codecs)));
  return ({ typeName }, { name }) =>
    byName.map((layer) => layer.get(`${typeName}.${name}`) ?? layer.get(typeName)).find(Boolean);
}
