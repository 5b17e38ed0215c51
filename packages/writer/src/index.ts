export { createPooledWriterFactory, createWriterFactory } from "./writer-factory.ts";
