// Gathers a user's schema and its imports in one folder, from which they are compiled.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";
import { isFile, readUserFile, textOf } from "./user-file.ts";

/** A comment, a string, a word or any other character. */
const TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\w+|\S/g;

export interface Staged {
  /** The copy of the schema itself. */
  file: string;
  /** The path of each copy's original. */
  originals: Map<string, string>;
  /** The imports that no folder has, the compiler's own among them. */
  missing: Set<string>;
  /** For each file that has one, a sentence about its first character that no schema may have. */
  strays: string[];
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !way.startsWith("..") && !isAbsolute(way);
}

/** buf sees no file with another ending. */
function asProto(name: string): string {
  return name.endsWith(".proto") ? name : `${name}.proto`;
}

/** A name may be written as several strings in a row, and a comment may stand anywhere. */
function importsOf(source: string): string[] {
  const tokens = (source.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
  return tokens.flatMap((token, at) => {
    if (token !== "import") return [];
    const parts: string[] = [];
    let next = /^\w/.test(tokens[at + 1] ?? "") ? at + 2 : at + 1;
    for (; /^["']./.test(tokens[next] ?? ""); next++) parts.push(tokens[next].slice(1, -1));
    return parts.length > 0 ? [parts.join("")] : [];
  });
}

/** Such a character is often invisible, as a pasted no-break space is, and buf doesn't say which it is. */
function straysOf(source: string, path: string): string[] {
  const code = source.replace(TOKEN, (token) => (/^(\/[/*]|["'].)/.test(token) ? token.replace(/.+/g, "") : token));
  const stray = /[^\t-\r -~]/u.exec(code);
  if (!stray) return [];
  const line = code.slice(0, stray.index).split("\n").length;
  const number = (stray[0].codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
  return [`Line ${line} of ${path} has the character U+${number} outside a comment or a string.`];
}

/**
 * The copies are UTF-8 with LF line ends, whatever an editor made of the originals. An import comes from
 * the first folder that has it, as under protoc. buf itself refuses one that two folders have.
 */
export function stage(name: string, file: string, importPaths: string[], folder: string): Staged {
  const staged: Staged = { file: join(folder, asProto(name)), originals: new Map(), missing: new Set(), strays: [] };
  const add = (each: string, original: string): void => {
    const copy = join(folder, asProto(each));
    if (staged.originals.has(copy) || !isInside(folder, copy)) return;
    let source = textOf(readUserFile(original));
    staged.originals.set(copy, original);
    staged.strays.push(...straysOf(source, original));
    for (const imported of importsOf(source)) {
      const found = importPaths.map((path) => join(path, imported)).find(isFile);
      if (found) add(imported, found);
      else staged.missing.add(imported);
      source = source.replaceAll(`"${imported}"`, () => `"${asProto(imported)}"`);
    }
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, source);
  };
  add(name, file);
  return staged;
}
