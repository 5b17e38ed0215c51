// What the rest of this package asks of a field's reflection information.
import { type FieldInfo, type MessageInfo, ScalarType } from "@protobuf-ts/runtime";
import type { ValueInfo } from "@protobuf-ts-codecs/wire";

export type MapField = FieldInfo & { kind: "map" };

export type Properties = Record<string, unknown>;

export function isObject(value: unknown): value is Properties {
  return typeof value === "object" && value !== null;
}

/** The object that has the field's value: the message, or its oneof if that has chosen the field. */
export function holderOf(field: FieldInfo, message: Properties): Properties | undefined {
  if (!field.oneof) return message;
  const group = message[field.oneof];
  return isObject(group) && group.oneofKind === field.localName ? group : undefined;
}

export function inWireOrder({ fields }: MessageInfo): FieldInfo[] {
  return [...fields].sort((a, b) => a.no - b.no);
}

export function isString(value: ValueInfo): boolean {
  return value.kind === "scalar" && value.T === ScalarType.STRING;
}

export function hasStringKey(field: FieldInfo): boolean {
  return field.kind === "map" && field.K === ScalarType.STRING;
}

/** What each value of the field is: for a map, its values and not its entries. */
export function valuesOf(field: FieldInfo): ValueInfo {
  return field.kind === "map" ? field.V : field;
}

export function messageTypeOf(value: ValueInfo): MessageInfo | undefined {
  return value.kind === "message" ? value.T() : undefined;
}

/** A field, or a map's key or value. */
export type Info = ValueInfo | { kind: "scalar"; T: ScalarType };

/** The name of the reader's and the writer's method for a scalar or an enum. */
export function methodFor(info: Info): string {
  return info.kind === "scalar" ? ScalarType[info.T].toLowerCase() : "int32";
}
