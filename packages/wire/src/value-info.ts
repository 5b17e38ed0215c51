import type { FieldInfo } from "@protobuf-ts/runtime";

/** A field, or a map's value. */
export type ValueInfo = FieldInfo | (FieldInfo & { kind: "map" })["V"];

/** Makes the entry an own property. A Value or a Struct isn't listed, since `toJson` would make it a prototype. */
export function defineProtoKey(map: object, value: unknown, valueType: { typeName: string } | undefined): void {
  try {
    // Deno's setter sets no prototype, and lists the key as any other. So it stays listed there, as in stock.
    Reflect.set(map, "__proto__", 0);
  } catch {} // Node can be told to refuse the setter.
  const isJson = ["google.protobuf.Value", "google.protobuf.Struct"].includes(valueType?.typeName as string);
  const plain = { value, writable: true, configurable: true };
  Object.defineProperty(map, "__proto__", isJson ? plain : { ...plain, enumerable: true });
}
