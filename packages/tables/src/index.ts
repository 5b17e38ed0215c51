export { readByTable } from "./read.ts";
export { type Table, tableOf } from "./table.ts";
export { type TableTuning, tableTuning } from "./tuning.ts";
export { writeByTable } from "./write.ts";
