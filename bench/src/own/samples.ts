// Finds the one way in which a file holds messages of the user's type.
import { type IMessageType, UnknownFieldHandler } from "@protobuf-ts/runtime";
import { createBinaryOptions, findInvalidUtf8, pureJsCodec } from "protobuf-ts-codecs";
import { FORMATS, FRAMINGS, WRAPPERS } from "./formats.ts";
import { readUserFile } from "./user-file.ts";

const MAX_WRAPPERS = 3;

export interface Sample {
  path: string;
  /** Its formats from the outside in, as `--format` spells them: `base64,grpc`. */
  format: string;
  messages: Uint8Array[];
}

/** One way to read a file. It fits if it has no `problem`. */
interface Reading {
  format: string;
  messages: Uint8Array[];
  problem?: string;
  hasUnknownFields?: boolean;
}

function judge(type: IMessageType<object>, messages: Uint8Array[]): Omit<Reading, "format"> {
  const lenient = createBinaryOptions(pureJsCodec());
  const decoded = messages.map((bytes) => {
    const message = type.fromBinary(bytes, lenient);
    // Also checks each field's wire type, which protobuf-ts doesn't.
    findInvalidUtf8(type, bytes);
    return message;
  });
  if (decoded.every((message) => type.equals(message, type.create()))) {
    throw new Error(messages.length > 0 ? "it holds no field of that type. Is --type right?" : "it holds no message");
  }
  return { messages, hasUnknownFields: decoded.some((message) => UnknownFieldHandler.list(message).length > 0) };
}

function readingsOf(type: IMessageType<object>, bytes: Buffer, outer: string[] = []): Reading[] {
  const attempt = (name: string, read: (format: string) => Reading[]): Reading[] => {
    const format = [...outer, name].join();
    try {
      return read(format);
    } catch (error) {
      return [{ format, messages: [], problem: (error as Error).message }];
    }
  };
  const framed = Object.entries(FRAMINGS).flatMap(([name, split]) =>
    attempt(name, (format) => {
      const messages = split(bytes);
      return messages ? [{ format, ...judge(type, messages) }] : [];
    }),
  );
  const wrapped = Object.entries(outer.length < MAX_WRAPPERS ? WRAPPERS : {}).flatMap(([name, unwrap]) =>
    attempt(name, () => {
      const inner = unwrap(bytes);
      return inner ? readingsOf(type, inner, [...outer, name]) : [];
    }),
  );
  return [...framed, ...wrapped];
}

export function assertFormat(format: string): void {
  const unknown = format.split(",").find((name) => !FORMATS.includes(name));
  if (unknown !== undefined) throw new Error(`Unknown format "${unknown}". Choose from: ${FORMATS.join(", ")}.`);
}

/** Narrows by each test in turn, and passes over one that would leave nothing. */
function narrow(readings: Reading[], tests: ((reading: Reading) => boolean)[]): Reading[] {
  return tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), readings);
}

/** `preferred` only settles a doubt, so one `--format` can serve a folder of mixed files. */
export function readSample(path: string, type: IMessageType<object>, preferred?: string): Sample {
  const bytes = readUserFile(path);
  if (bytes.length === 0) throw new Error(`${path} is empty, so there is nothing to time.`);
  const readings = readingsOf(type, bytes);
  const fitting = narrow(
    readings.filter(({ problem }) => !problem),
    [
      ({ format }) => format === preferred,
      ({ format }) => `,${format},`.includes(`,${preferred},`),
      // Almost any bytes parse as unknown fields, so such a reading is the last resort.
      ({ hasUnknownFields }) => !hasUnknownFields,
    ],
  );
  if (fitting.length === 1) return { path, format: fitting[0].format, messages: fitting[0].messages };
  if (fitting.length > 1) {
    const choices = fitting.map(({ format }) => `--format ${format}`).join(" or ");
    throw new Error(`${path} reads as ${type.typeName} in ${fitting.length} ways. Settle it with ${choices}.`);
  }
  const problems = readings.map(({ format, problem }) => `\n  as ${format}: ${problem}`).join("");
  throw new Error(`${path} doesn't parse as ${type.typeName}, in any of the formats ${FORMATS.join(", ")}:${problems}`);
}
