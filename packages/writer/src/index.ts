export { createWriterFactory } from "./writer-factory.ts";
