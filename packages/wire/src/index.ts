export * from "./constants.ts";
export { byNumber, type FieldNames, type OpenForks, type PlaceInMessage, type TypeNames } from "./field-names.ts";
export { owns, runtimeOf } from "./runtime-of.ts";
export { defineProtoKey, type ValueInfo } from "./value-info.ts";
export { tagBefore, varintAt } from "./varint.ts";
export { createWalk, type Walk } from "./walk.ts";
