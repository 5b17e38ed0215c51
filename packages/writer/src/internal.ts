// For the options package. Not published.
export { Writer } from "./writer.ts";
