export * from "./constants.ts";
export { byNumber, type Naming } from "./naming.ts";
export { tagBefore } from "./varint.ts";
export { createWalk, type Walk } from "./walk.ts";
