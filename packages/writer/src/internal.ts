// For the other packages of the library. Not published.
export { prefixSize, putPrefix } from "./length-prefix.ts";
export { type Long, split } from "./long.ts";
export { dataViewOf, enlarge, release } from "./working-buffer.ts";
export { Writer } from "./writer.ts";
