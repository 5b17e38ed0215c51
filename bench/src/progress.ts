/** Rewrites one line on a terminal, and prints a line a step elsewhere. */
export function showProgress(done: number, total: number, label: string): void {
  const line = `[${done}/${total}] ${label}`;
  process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${done < total ? line : ""}` : `${line}\n`);
}
