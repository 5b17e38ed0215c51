// For the schema and options packages. Not published.
export { Reader } from "./reader.ts";
