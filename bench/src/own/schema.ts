// Generates protobuf-ts code for the user's schema, and finds their type in it.
import { readdirSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type IMessageType, MessageType } from "@protobuf-ts/runtime";
import { generateTypeScript } from "@protobuf-ts-codecs/codegen";
import { isInside, type Staged, stage } from "./stage.ts";
import { isFile } from "./user-file.ts";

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

/** The compiler's words, about the user's own files. It doesn't name an import that it can't find. */
function explain(error: Error, { originals, missing, strays }: Staged): string {
  const message = [...originals].reduce(
    (text, [copy, original]) => text.replaceAll(copy, () => original),
    [error.message, ...strays].join("\n"),
  );
  if (!message.includes("imported file does not exist")) return message;
  const others = [...missing].filter((name) => !name.startsWith("google/protobuf/"));
  const names = (others.length > 0 ? others : [...missing]).join(", ");
  return `${message}\nThe import ${names} was not found. Give each folder of imports with --proto-path.`;
}

function generate({ proto, workingDirectory, importPaths }: Schema, directory: string): string {
  const candidates = [workingDirectory, ...importPaths].map((path) => resolve(path, proto));
  const file = candidates.find(isFile) ?? candidates[0];
  const home = importPaths.find((path) => isInside(path, file));
  const name = home ? relative(home, file) : basename(file);
  const paths = home ? importPaths : [dirname(file), ...importPaths];
  const [folder, outDirectory] = [join(directory, "protos"), join(directory, "generated")];
  const staged = stage(name, file, paths, folder);
  try {
    generateTypeScript({
      files: [staged.file],
      importPaths: [folder],
      outDirectory,
      parameters: ["force_disable_services"],
    });
  } catch (error) {
    throw new Error(explain(error as Error, staged));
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
