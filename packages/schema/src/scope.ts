import type { FieldInfo, MessageInfo } from "@protobuf-ts/runtime";
import { type Decoder, decoderSource, type Encoder, encoderSource } from "@protobuf-ts-codecs/utf8/internal";
import {
  byNumber,
  type FieldNames,
  type OpenForks,
  type PlaceInMessage,
  type TypeNames,
  tagBefore,
} from "@protobuf-ts-codecs/wire";
import type { Coverage } from "./coverage.ts";
import { messageTypeOf, valuesOf } from "./fields.ts";
import { standInForProtoKey, standIns } from "./proto-key.ts";

/** One field of a message, or the key or value of a map's entry. */
export interface ScopeField {
  name: string;
  /** The key of `fields` that would cover its strings. */
  key: string;
  isRepeated: boolean;
  /** Set for a message or a map. */
  inner: Scope | undefined;
  /** Set where `fields` gives its strings a codec for that direction. */
  decoder: (() => Decoder) | undefined;
  encoder: (() => Encoder) | undefined;
}

/** A message that is being read, inside those that hold it. */
export interface OpenMessage {
  scope: Scope;
  end: number;
  outer: OpenMessage | undefined;
}

/** By field number. Hermes turns a number into a string to look it up in a plain object. */
type Fields = Map<number, ScopeField>;

/** A message, or a map's entry, as its wire data sees it. It is filled in on first use, since types can be recursive. */
export class Scope implements TypeNames {
  readonly typeName: string | undefined;
  /** For FieldFinder: by field number, the message that the field has led into before, or false for none. */
  readonly innerScopes: (Scope | false | undefined)[] = [];
  readonly standIns: typeof standIns = standIns;
  private readonly listFields: () => Fields;
  private fields: Fields | undefined;

  constructor(typeName: string | undefined, listFields: () => Fields) {
    this.typeName = typeName;
    this.listFields = listFields;
    this.fields = undefined;
  }

  field(fieldNumber: number): ScopeField | undefined {
    this.fields ||= this.listFields();
    return this.fields.get(fieldNumber);
  }

  label(fieldNumber: number, index: number): string {
    const field = this.field(fieldNumber);
    if (!field) return byNumber.label(fieldNumber, index);
    return field.isRepeated ? `${field.name}[${index}]` : field.name;
  }

  inside(fieldNumber: number): FieldNames {
    return this.field(fieldNumber)?.inner || byNumber;
  }

  /** The forks lead there whatever was written before. Only those opened since the last time are looked at. */
  fieldAtForks(writer: OpenForks, fieldNumber: number): { key: string } | undefined {
    writer.namedForks ||= [];
    const { buffer, forks, depth, messageAt, namedForks } = writer;
    let index = depth;
    while (index && namedForks[index - 2] !== forks[index - 2]) index -= 2;
    let names = index ? (namedForks[index - 1] as FieldNames) : this;
    for (; index < depth; index += 2) {
      // A fork before any tag puts a length in front of the message itself.
      if (forks[index + 1] >= messageAt) names = names.inside(tagBefore(buffer, forks[index + 1], forks[index]) >>> 3);
      namedForks[index] = forks[index];
      namedForks[index + 1] = names;
    }
    return names.field?.(fieldNumber);
  }

  readProtoKey({ fieldNumber, around }: PlaceInMessage): string {
    // Where the data is too deep or too damaged to tell, it is taken for a key.
    return fieldNumber !== 1 || around?.typeName ? "__proto__" : standInForProtoKey();
  }
}

function scopeFieldOf(type: MessageInfo, field: FieldInfo, coverage: Coverage): ScopeField {
  const codec = coverage.codecOf(type, field);
  const entry = (name: string, isRepeated: boolean, inner?: Scope): ScopeField => ({
    name,
    key: coverage.keyOf(type, field),
    isRepeated,
    inner,
    decoder: codec && decoderSource(codec),
    encoder: codec && encoderSource(codec),
  });
  const valueType = messageTypeOf(valuesOf(field));
  const inner = valueType && scopeOf(valueType, coverage.within(type, field));
  if (field.kind !== "map") return entry(field.name, Boolean(field.repeat), inner);
  const listEntry = (): Fields => new Map().set(1, entry("key", false)).set(2, entry("value", false, inner));
  return entry(field.name, true, new Scope(undefined, listEntry));
}

let scopesByCoverage: WeakMap<Coverage, WeakMap<MessageInfo, Scope>> | undefined;

export function scopeOf(type: MessageInfo, coverage: Coverage): Scope {
  scopesByCoverage ||= new WeakMap();
  const scopes = scopesByCoverage.get(coverage) || new WeakMap();
  // Hermes 0.12 never frees a WeakMap's key that its value refers to.
  const info = { typeName: type.typeName, fields: type.fields } as MessageInfo;
  const listFields = (): Fields => new Map(info.fields.map((field) => [field.no, scopeFieldOf(info, field, coverage)]));
  const scope = scopes.get(type) || new Scope(info.typeName, listFields);
  scopesByCoverage.set(coverage, scopes.set(type, scope));
  return scope;
}
