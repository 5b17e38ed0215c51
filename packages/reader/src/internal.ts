// For the options package. Not published.
export { Reader } from "./reader.ts";
