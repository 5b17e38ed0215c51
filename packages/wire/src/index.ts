export * from "./constants.ts";
export { byNumber, type FieldNames } from "./field-names.ts";
export type { ValueInfo } from "./value-info.ts";
export { tagBefore } from "./varint.ts";
export { createWalk, type Walk } from "./walk.ts";
