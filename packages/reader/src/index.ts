export { createReaderFactory } from "./reader-factory.ts";
