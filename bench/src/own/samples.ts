// Finds the one way in which a file holds messages of the user's type.
import { type IMessageType, UnknownFieldHandler } from "@protobuf-ts/runtime";
import { createBinaryOptions, findInvalidUtf8, pureJsCodec } from "protobuf-ts-codecs";
import { FORMATS, FRAMINGS, LINES, WRAPPED, WRAPPERS } from "./formats.ts";
import { DamagedText, isJson, looksWrapped } from "./text-formats.ts";
import { unreadFormOf } from "./unread-forms.ts";
import { readUserFile, textOf } from "./user-file.ts";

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
  /** Set where the problem is in the text itself. */
  isDamagedText?: boolean;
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
      return [{ format, messages: [], problem: (error as Error).message, isDamagedText: error instanceof DamagedText }];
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

/** The formats in which every line is a sample of its own. */
function lineReadings(type: IMessageType<object>, lines: string[]): Reading[] {
  const isText = ({ format, problem }: Reading): boolean => !problem && /^(hex|base64),/.test(format);
  const first = lines.length > 1 ? readingsOf(type, Buffer.from(lines[0])).filter(isText) : [];
  const byLine = first.length > 0 ? lines.map((line) => readingsOf(type, Buffer.from(line))) : [];
  return first.flatMap(({ format }): Reading[] => {
    const parts = byLine.map((readings) => readings.find((reading) => reading.format === format));
    const bad = parts.findIndex((part) => !part || part.problem);
    if (bad >= 0) {
      const problem = `line ${bad + 1} is no message, though line 1 is: ${parts[bad]?.problem ?? "it is in another format"}`;
      return [{ format: `${LINES},${format}`, messages: [], problem: problem.replace(/: line 1 has/, ": it has") }];
    }
    const whole = parts as Reading[];
    return [
      {
        format: `${LINES},${format}`,
        messages: whole.flatMap(({ messages }) => messages),
        hasUnknownFields: whole.some((part) => part.hasUnknownFields),
      },
    ];
  });
}

/** Messages that are joined parse as one, so a file of several lines that each parse could be either. */
function allReadings(type: IMessageType<object>, bytes: Buffer, preferred: string[]): Reading[] {
  const lines = textOf(bytes)
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
  const [joined, byLine] = [readingsOf(type, bytes), lineReadings(type, lines)];
  const fitting = byLine.filter(({ problem }) => !problem);
  const mayBeWrapped = lines.length > 0 && (looksWrapped(lines) || preferred.includes(WRAPPED));
  const rest = joined.flatMap((reading): Reading[] => {
    const twin = fitting.find(({ format }) => format === `${LINES},${reading.format}`);
    if (!twin || reading.problem) return [reading];
    // Frames and lengths set the messages apart in either reading.
    if (twin.messages.length === reading.messages.length) return [];
    return mayBeWrapped ? [{ ...reading, format: `${WRAPPED},${reading.format}` }] : [];
  });
  return [...rest, ...byLine];
}

export function fitsFormat({ format }: Pick<Sample, "format">, wanted: string): boolean {
  const names = format.split(",");
  // Text that has only one reading needn't be told that its lines are one.
  return wanted.split(",").every((name) => names.includes(name) || (name === WRAPPED && /^(hex|base64),/.test(format)));
}

export function assertFormat(format: string): void {
  const unknown = format.split(",").find((name) => !FORMATS.includes(name));
  if (unknown !== undefined) throw new Error(`Unknown format "${unknown}". Choose from: ${FORMATS.join(", ")}.`);
}

/** Narrows by each test in turn, and passes over one that would leave nothing. */
function narrow(readings: Reading[], tests: ((reading: Reading) => boolean)[]): Reading[] {
  return tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), readings);
}

function assertReadForm(path: string, bytes: Buffer): void {
  const form = unreadFormOf(textOf(bytes));
  if (!form) return;
  throw new Error(
    `${path} looks like ${form}, which isn't read. The formats that are: ${FORMATS.join(", ")}. Hex may be plain, or from \`xxd\` or \`hexdump -C\`.`,
  );
}

/** `preferred` only settles a doubt, so one `--format` can serve a folder of mixed files. */
export function readSample(path: string, type: IMessageType<object>, preferred?: string): Sample {
  const bytes = readUserFile(path);
  if (bytes.length === 0) throw new Error(`${path} is empty, so there is nothing to time.`);
  if (isJson(textOf(bytes))) {
    assertReadForm(path, bytes);
    throw new Error(
      `${path}: this is JSON, and the codecs work on the binary form. Save what toBinary() gives instead.`,
    );
  }
  const readings = allReadings(type, bytes, preferred?.split(",") ?? []);
  const damaged = readings.find(({ isDamagedText }) => isDamagedText);
  const fitting = narrow(
    readings.filter(({ problem }) => !problem),
    [
      ({ format }) => format === preferred,
      (reading) => preferred !== undefined && fitsFormat(reading, preferred),
      // Almost any bytes parse as unknown fields, so such a reading is the last resort.
      ({ hasUnknownFields }) => !hasUnknownFields,
    ],
  );
  if (fitting.every((reading) => reading.hasUnknownFields && preferred === undefined)) assertReadForm(path, bytes);
  // Damaged text can parse by chance, but hardly without unknown fields.
  if (
    damaged &&
    fitting.every((reading) => reading.hasUnknownFields && !(preferred && fitsFormat(reading, preferred)))
  ) {
    throw new Error(`${path} can't be read as ${damaged.format}: ${damaged.problem}.`);
  }
  if (fitting.length === 1) return { path, format: fitting[0].format, messages: fitting[0].messages };
  if (fitting.length > 1) {
    const choices = fitting.map(({ format }) => `--format ${format}`).join(" or ");
    const isOfLines = fitting.some(({ format }) => format.startsWith(WRAPPED));
    const doubt = isOfLines ? " Its lines could be a message each, or one wrapped message." : "";
    throw new Error(`${path} reads as ${type.typeName} in ${fitting.length} ways.${doubt} Settle it with ${choices}.`);
  }
  const problems = readings.map(({ format, problem }) => `\n  as ${format}: ${problem}`).join("");
  throw new Error(`${path} doesn't parse as ${type.typeName}, in any of the formats ${FORMATS.join(", ")}:${problems}`);
}
