import type { FieldInfo } from "@protobuf-ts/runtime";

/** A field, or a map's value. */
export type ValueInfo = FieldInfo | (FieldInfo & { kind: "map" })["V"];

/** The JSON of these is whatever the sender likes, so `toJson` must never make one an object's prototype. */
export function isJsonType(type: { typeName: string } | undefined): boolean {
  return type?.typeName === "google.protobuf.Value" || type?.typeName === "google.protobuf.Struct";
}
