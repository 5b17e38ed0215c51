// One field, laid out for the two loops.
import { type FieldInfo, LongType, RepeatType, ScalarType } from "@protobuf-ts/runtime";
import { BIT32, BIT64, LENGTH_DELIMITED, VARINT, type ValueInfo } from "@protobuf-ts-codecs/wire";
import { requireBigInt, toBigInt } from "./bigint.ts";
import {
  BOOL,
  BYTES,
  DOUBLE,
  FIXED32,
  FIXED64,
  FLOAT,
  INT32,
  INT64,
  LAST_32_BIT_VARINT,
  LAST_LONG,
  LAST_VARINT,
  LAST_WITH_LENGTH,
  LEGACY_STRING,
  LIST,
  MAP,
  MESSAGE,
  ONEOF,
  PACKED,
  SFIXED32,
  SFIXED64,
  SINGLE,
  SINT32,
  SINT64,
  STRING,
  UINT32,
  UINT64,
} from "./constants.ts";
import { giveUp } from "./give-up.ts";
import type { Entry, FieldConversions, Table } from "./layout.ts";

/** Stands for no value, where every value is written. */
export const NOTHING: unknown = {};

// biome-ignore format: a table
const KINDS: Record<string, number> = {
  STRING, BYTES, INT32, UINT32, BOOL, SINT32, INT64, UINT64, SINT64, FIXED64, SFIXED64, DOUBLE, FLOAT, FIXED32, SFIXED32,
};

export function isLong(kind: number): boolean {
  return kind > LAST_32_BIT_VARINT && kind <= LAST_LONG;
}

export function defaultOf({ kind, longType }: Entry): unknown {
  if (kind <= LAST_WITH_LENGTH) return kind === MESSAGE ? undefined : kind === BYTES ? new Uint8Array(0) : "";
  if (!isLong(kind)) return kind === BOOL ? false : 0;
  return longType === LongType.BIGINT ? toBigInt(0) : longType === LongType.NUMBER ? 0 : "0";
}

export function wireTypeOf(kind: number): number {
  return kind <= LAST_WITH_LENGTH ? LENGTH_DELIMITED : kind <= LAST_VARINT ? VARINT : kind <= DOUBLE ? BIT64 : BIT32;
}

/** Valid text is the same under every UTF-8 codec, so a string with one of those is an ordinary string until it is bad. */
function kindOf(info: ValueInfo, { decoder, encoder }: FieldConversions): number {
  const kind = info.kind === "scalar" ? KINDS[ScalarType[info.T]] : info.kind === "enum" ? INT32 : MESSAGE;
  const isUtf8 = [decoder, encoder].every((conversion) => !conversion || conversion.encoding === "utf8");
  return kind === STRING && !isUtf8 ? LEGACY_STRING : kind;
}

/** For a map's key or value, and the start of a field's. */
export function valueEntry(no: number, name: string, info: ValueInfo, own: FieldConversions, inner?: Table): Entry {
  const kind = kindOf(info, own);
  if (kind === undefined || !(no > 0 && no < 2 ** 29)) giveUp();
  // Generated code would merge into what the message inherits under that name.
  if ((kind === MESSAGE && name in Object.prototype) || name === "__proto__") giveUp();
  const longType = (info.kind === "scalar" ? info.L : undefined) ?? LongType.STRING;
  if (longType === LongType.BIGINT) requireBigInt();
  return {
    tag: no * 8 + wireTypeOf(kind),
    kind,
    cardinality: SINGLE,
    name,
    property: name,
    absent: NOTHING,
    longType,
    inner,
    prefixBytes: 1,
    defaultAt: 0,
    decoder: own.decoder,
    encoder: own.encoder,
  };
}

export function fieldEntry(field: FieldInfo, own: FieldConversions, inner: Table | undefined): Entry {
  const entry = valueEntry(field.no, field.localName, field, own, inner);
  const list = field.repeat === RepeatType.PACKED && field.kind !== "message" ? PACKED : LIST;
  const cardinality = field.kind === "map" ? MAP : field.repeat ? list : field.oneof ? ONEOF : SINGLE;
  // No plugin writes such fields. The first would have no default to add to.
  if ((field.opt && cardinality !== SINGLE) || (cardinality === PACKED && entry.kind <= LAST_WITH_LENGTH)) giveUp();
  entry.cardinality = cardinality;
  entry.property = field.oneof || entry.name;
  if (cardinality === PACKED) entry.tag = field.no * 8 + LENGTH_DELIMITED;
  if (cardinality === SINGLE && (field.opt || entry.kind !== BYTES))
    entry.absent = field.opt ? undefined : defaultOf(entry);
  return entry;
}
