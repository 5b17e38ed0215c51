// Generates protobuf-ts code for the user's schema, and finds their type in it.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type IMessageType, MessageType } from "@protobuf-ts/runtime";
import { generateTypeScript } from "@protobuf-ts-codecs/codegen";
import { isFile, readUserFile, textOf } from "./user-file.ts";

export interface Schema {
  /** As it was typed: from `workingDirectory`, or else from one of `importPaths`, as protoc has it. */
  proto: string;
  workingDirectory: string;
  importPaths: string[];
  typeName: string;
}

export interface FoundType {
  type: IMessageType<object>;
  file: string;
  exportName: string;
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !way.startsWith("..") && !isAbsolute(way);
}

/**
 * Copies a file and its imports into `folder` as UTF-8 with LF line ends. protoc refuses UTF-16,
 * and takes all that follows a comment in a file with CR line ends for part of the comment.
 * Returns each copy's path with its original's.
 */
function stage(name: string, file: string, importPaths: string[], folder: string): [string, string][] {
  const copy = join(folder, name);
  if (isFile(copy) || !isInside(folder, copy)) return [];
  const source = textOf(readUserFile(file));
  mkdirSync(dirname(copy), { recursive: true });
  writeFileSync(copy, source);
  const copies: [string, string][] = [[copy, file]];
  for (const [, imported] of source.matchAll(/\bimport\s*(?:\w+\s*)?["']([^"'\n]+)["']/g)) {
    const found = importPaths.map((path) => join(path, imported)).find(isFile);
    if (found) copies.push(...stage(imported, found, importPaths, folder));
  }
  return copies;
}

function generate({ proto, workingDirectory, importPaths }: Schema, directory: string): string {
  const candidates = [workingDirectory, ...importPaths].map((path) => resolve(path, proto));
  const file = candidates.find(isFile) ?? candidates[0];
  const home = importPaths.find((path) => isInside(path, file));
  const name = home ? relative(home, file) : basename(file);
  const paths = home ? importPaths : [dirname(file), ...importPaths];
  const [staged, outDirectory] = [join(directory, "protos"), join(directory, "generated")];
  const copies = stage(name, file, paths, staged);
  try {
    generateTypeScript({
      files: [name],
      importPaths: [staged, ...paths],
      outDirectory,
      parameters: ["force_disable_services"],
    });
  } catch (error) {
    const message = copies.reduce(
      (text, [copy, original]) => text.replaceAll(copy, () => original),
      (error as Error).message,
    );
    throw new Error(/not found/.test(message) ? `${message}\nGive each folder of imports with --proto-path.` : message);
  }
  return outDirectory;
}

/** The generated code goes under `directory`, from where it must be able to find the runtime. */
export async function loadType(schema: Schema, directory: string): Promise<FoundType> {
  const generated = generate(schema, directory);
  const found: FoundType[] = [];
  for (const name of readdirSync(generated, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".ts")) continue;
    const file = join(generated, name);
    for (const [exportName, type] of Object.entries(await import(pathToFileURL(file).href))) {
      if (type instanceof MessageType) found.push({ type, file, exportName });
    }
  }
  if (found.length === 0) throw new Error(`${schema.proto} declares no message.`);
  const match = found.find(({ type }) => type.typeName === schema.typeName.replace(/^\./, ""));
  if (match) return match;
  const known = found.map(({ type }) => type.typeName).sort();
  throw new Error(`Unknown message type "${schema.typeName}". The schema has: ${known.join(", ")}.`);
}
