// The one place where a user's file is read.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

export function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

export function readUserFile(path: string): Buffer {
  if (!isFile(path)) throw new Error(`There is no file at ${path}.`);
  return readFileSync(path);
}

/** The path itself, or every file under a folder but the hidden ones. */
export function filesAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => !name.startsWith("."))
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

function utf16Order(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (bytes.length < 2 || bytes.length % 2 === 1) return undefined;
  const mark = bytes.readUInt16BE(0);
  // Without a byte-order mark, it shows in the zero half of each ASCII character.
  const hasZeroAt = (first: number): boolean =>
    [0, 2, 4].every((at) => bytes[at + first] === 0 && bytes[at + 1 - first] > 0);
  if (mark === 0xfffe || hasZeroAt(1)) return "utf-16le";
  return mark === 0xfeff || hasZeroAt(0) ? "utf-16be" : undefined;
}

/** Text as any editor saves it, with no byte-order mark and with LF line ends. Only its ASCII matters here. */
export function textOf(bytes: Buffer): string {
  return new TextDecoder(utf16Order(bytes) ?? "utf-8").decode(bytes).replace(/\r\n?/g, "\n");
}
