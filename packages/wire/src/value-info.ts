import type { FieldInfo } from "@protobuf-ts/runtime";

/** A field, or a map's value. */
export type ValueInfo = FieldInfo | (FieldInfo & { kind: "map" })["V"];
