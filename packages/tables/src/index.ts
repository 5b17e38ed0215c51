export { isGeneratedForSpeed, replacedHandler, runtimeOf, seeRuntime, shippedMethod } from "./as-shipped.ts";
export type { Table } from "./layout.ts";
export { readByTable } from "./read.ts";
export { tableOf } from "./table.ts";
export { type TableTuning, tableTuning } from "./tuning.ts";
export { writeByTable } from "./write.ts";
