export { judge, replacedHandler, runtimeOf, seeRuntime, shippedMethod } from "./as-shipped.ts";
export type { FieldConversions } from "./entry.ts";
export { readByTable } from "./read.ts";
export { type Table, tableOf, tablesWith } from "./table.ts";
export { type TableTuning, tableTuning } from "./tuning.ts";
export { writeByTable } from "./write.ts";
