// For the other packages of the library. Not published.
export { Reader } from "./reader.ts";
