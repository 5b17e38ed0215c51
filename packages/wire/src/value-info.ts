import type { FieldInfo } from "@protobuf-ts/runtime";

/** A field, or a map's value. */
export type ValueInfo = FieldInfo | (FieldInfo & { kind: "map" })["V"];

/**
 * Makes the map's entry for the key "__proto__" an own property. The JSON of a Value or a Struct is whatever the sender
 * likes, and `toJson` would make it an object's prototype. So that entry isn't listed, and the runtime passes over it.
 */
export function defineProtoKey(map: object, value: unknown, valueType: { typeName: string } | undefined): void {
  const enumerable = !["google.protobuf.Value", "google.protobuf.Struct"].includes(valueType?.typeName as string);
  Object.defineProperty(map, "__proto__", { value, writable: true, enumerable, configurable: true });
}
