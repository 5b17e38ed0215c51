import type { FieldInfo, MessageInfo } from "@protobuf-ts/runtime";
import { type Decoder, decoderSource, type Encoder, encoderSource } from "@protobuf-ts-codecs/utf8/internal";
import { byNumber, type Naming } from "@protobuf-ts-codecs/wire";
import type { FieldCodecs } from "./field-codecs.ts";
import { messageTypeOf, valuesOf } from "./fields.ts";

/** One field of a message, or the key or value of a map's entry. */
export interface Slot {
  name: string;
  isRepeated: boolean;
  /** Set for a message or a map. */
  inner: Scope | undefined;
  /** Set where `fields` gives its strings a codec for that direction. */
  decoder: (() => Decoder) | undefined;
  encoder: (() => Encoder) | undefined;
}

/** By field number. Hermes turns a number into a string to look it up in a plain object. */
type Slots = Map<number, Slot>;

/** A message, or a map's entry, as its wire data sees it. It is filled in on first use, since types can be recursive. */
export class Scope implements Naming {
  readonly typeName: string | undefined;
  private readonly listSlots: () => Slots;
  private slots: Slots | undefined;

  constructor(typeName: string | undefined, listSlots: () => Slots) {
    this.typeName = typeName;
    this.listSlots = listSlots;
    this.slots = undefined;
  }

  slot(fieldNumber: number): Slot | undefined {
    this.slots ||= this.listSlots();
    return this.slots.get(fieldNumber);
  }

  label(fieldNumber: number, index: number): string {
    const slot = this.slot(fieldNumber);
    if (!slot) return byNumber.label(fieldNumber, index);
    return slot.isRepeated ? `${slot.name}[${index}]` : slot.name;
  }

  inside(fieldNumber: number): Naming {
    return this.slot(fieldNumber)?.inner ?? byNumber;
  }
}

export function scopeOf(root: MessageInfo, codecs: FieldCodecs): Scope {
  const scopes = new Map<MessageInfo, Scope>();
  const byName = new Map(Object.entries(codecs));

  function slotOf({ typeName }: MessageInfo, field: FieldInfo): Slot {
    const codec = byName.get(`${typeName}.${field.name}`) ?? byName.get(typeName);
    const slot = (name: string, isRepeated: boolean, inner?: Scope): Slot => ({
      name,
      isRepeated,
      inner,
      decoder: codec && decoderSource(codec),
      encoder: codec && encoderSource(codec),
    });
    const valueType = messageTypeOf(valuesOf(field));
    const inner = valueType && scopeFor(valueType);
    if (field.kind !== "map") return slot(field.name, Boolean(field.repeat), inner);
    const listEntry = (): Slots => new Map().set(1, slot("key", false)).set(2, slot("value", false, inner));
    return slot(field.name, true, new Scope(undefined, listEntry));
  }

  function scopeFor(type: MessageInfo): Scope {
    const listSlots = (): Slots => new Map(type.fields.map((field) => [field.no, slotOf(type, field)]));
    const scope = scopes.get(type) ?? new Scope(type.typeName, listSlots);
    scopes.set(type, scope);
    return scope;
  }

  return scopeFor(root);
}
