export type { Table } from "./layout.ts";
export { readByTable } from "./read.ts";
export { firstRefusal, tableOf } from "./table.ts";
export { type TableTuning, tableTuning } from "./tuning.ts";
export { replacedHandler } from "./unknown-field-handler.ts";
export { seeRuntime } from "./verdict.ts";
export { writeByTable } from "./write.ts";
