export { shippedMethod } from "./as-shipped.ts";
export type { Table } from "./layout.ts";
export { readByTable } from "./read.ts";
export { tableOf } from "./table.ts";
export { type TableTuning, tableTuning } from "./tuning.ts";
export { replacedHandler } from "./unknown-field-handler.ts";
export { isGeneratedForSpeed, runtimeOf, seeRuntime } from "./verdict.ts";
export { writeByTable } from "./write.ts";
