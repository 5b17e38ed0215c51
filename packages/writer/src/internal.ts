// For the schema and options packages. Not published.
export { Writer } from "./writer.ts";
