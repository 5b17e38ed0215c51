// For the other packages of the library. Not published.
export { type FieldTracker, Reader } from "./reader.ts";
