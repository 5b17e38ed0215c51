// `--proto`: generates code for the user's schema, and loads their payloads as a workload.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { type IMessageType, MessageType, UnknownFieldHandler } from "@protobuf-ts/runtime";
import { generateTypeScript } from "@protobuf-ts-codecs/codegen";
import { binaryOptions, findInvalidUtf8, Utf8Error } from "protobuf-ts-codecs";
import type { Workload } from "./guest/contract.ts";
import { sourcePath } from "./lineup.ts";
import { fromPayloads } from "./workloads.ts";

export interface OwnMessages {
  proto: string;
  typeName: string;
  importPaths: string[];
  samples: string[];
}

interface FoundType {
  type: IMessageType<object>;
  file: string;
  exportName: string;
}

function readFile(path: string): Buffer {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new Error(`There is no file at ${path}.`);
  return readFileSync(path);
}

function generate({ proto, importPaths }: OwnMessages, outDirectory: string): void {
  const source = readFile(proto);
  if (source.subarray(0, 8).includes(0)) throw new Error(`${proto} is UTF-16 or binary. protoc needs UTF-8 text.`);
  const isUnderImportPath = importPaths.some((path) => !relative(path, proto).startsWith(".."));
  try {
    const paths = isUnderImportPath ? importPaths : [dirname(proto), ...importPaths];
    generateTypeScript({ files: [proto], importPaths: paths, outDirectory, parameters: ["force_disable_services"] });
  } catch (error) {
    const { message } = error as Error;
    throw new Error(/not found/.test(message) ? `${message}\nGive each folder of imports with --proto-path.` : message);
  }
}

async function findType(directory: string, typeName: string): Promise<FoundType> {
  const found: FoundType[] = [];
  for (const name of readdirSync(directory, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".ts")) continue;
    const file = join(directory, name);
    for (const [exportName, type] of Object.entries(await import(pathToFileURL(file).href))) {
      if (type instanceof MessageType) found.push({ type, file, exportName });
    }
  }
  const match = found.find(({ type }) => type.typeName === typeName.replace(/^\./, ""));
  if (match) return match;
  const known = found.map(({ type }) => type.typeName).sort();
  throw new Error(`Unknown message type "${typeName}". The schema has: ${known.join(", ") || "no messages"}.`);
}

function readSample(path: string, type: IMessageType<object>): Uint8Array {
  const bytes = new Uint8Array(readFile(path));
  if (bytes.length === 0) throw new Error(`${path} is empty, so there is nothing to time.`);
  let message: object;
  try {
    message = type.fromBinary(bytes, binaryOptions);
    // Also checks each field's wire type, which protobuf-ts doesn't.
    findInvalidUtf8(type, bytes);
  } catch (error) {
    throw new Error(`${path} doesn't parse as a binary ${type.typeName}: ${explain(error as Error, type, bytes)}`);
  }
  if (UnknownFieldHandler.list(message).length > 0 && type.equals(message, type.create())) {
    throw new Error(`${path} holds no field of ${type.typeName}. Is --type right?`);
  }
  return bytes;
}

function explain(error: Error, type: IMessageType<object>, bytes: Uint8Array): string {
  try {
    return error instanceof Utf8Error ? `in ${findInvalidUtf8(type, bytes)[0].path}: ${error.message}` : error.message;
  } catch {
    return error.message;
  }
}

/** Calls `run` with the workload and a module that exports its type, which lasts only for that call. */
export async function withOwnMessages(
  own: OwnMessages,
  run: (workload: Workload, typesModule: string) => Promise<void>,
): Promise<void> {
  // Inside this package, so that the generated code finds the runtime.
  const cache = sourcePath("../.cache");
  mkdirSync(cache, { recursive: true });
  const directory = mkdtempSync(join(cache, "own-"));
  try {
    generate(own, directory);
    const { type, file, exportName } = await findType(directory, own.typeName);
    const payloads = own.samples.map((path) => readSample(path, type));
    const typesModule = join(directory, "bench-types.mjs");
    writeFileSync(typesModule, `export { ${exportName} as custom } from ${JSON.stringify(file)};`);
    await run(fromPayloads("samples", "custom", type, payloads), typesModule);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}
