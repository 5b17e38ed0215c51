// Markdown tables, which read well in a terminal too.
import { markdownTable } from "markdown-table";

/** The first `textColumns` are left-aligned, and the rest are figures. */
export function table(rows: string[][], textColumns = 1): string {
  return markdownTable(rows, { align: rows[0].map((_, column) => (column < textColumns ? "l" : "r")) });
}

export function times(ratio: number): string {
  return ratio.toFixed(ratio < 10 ? 2 : 1);
}

export function whole(value: number): string {
  return Math.round(value).toLocaleString("en-US");
}
