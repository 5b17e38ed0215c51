import type { FieldInfo, MessageInfo } from "@protobuf-ts/runtime";
import { type Decoder, decoderSource, type Encoder, encoderSource } from "@protobuf-ts-codecs/utf8/internal";
import { byNumber, type FieldNames } from "@protobuf-ts-codecs/wire";
import type { Coverage } from "./coverage.ts";
import { messageTypeOf, valuesOf } from "./fields.ts";
import { standInForProtoKey } from "./proto-key.ts";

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

/** By field number. Hermes turns a number into a string to look it up in a plain object. */
type Fields = Map<number, ScopeField>;

/** A message, or a map's entry, as its wire data sees it. It is filled in on first use, since types can be recursive. */
export class Scope implements FieldNames {
  readonly typeName: string | undefined;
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

  readProtoKey(around: FieldNames | undefined): string {
    // Where the data is too damaged to tell, it is taken for a key.
    const isEntry = !around || around === byNumber || !around.typeName;
    return isEntry ? standInForProtoKey() : "__proto__";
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
  const listFields = (): Fields => new Map(type.fields.map((field) => [field.no, scopeFieldOf(type, field, coverage)]));
  const scope = scopes.get(type) || new Scope(type.typeName, listFields);
  scopesByCoverage.set(coverage, scopes.set(type, scope));
  return scope;
}
