// Names the value that a writer refused. It is looked for afterwards, in the message, so that other
// messages pay nothing, and because code generated for size tries a long before the writer hears of its field.
import { type FieldInfo, type MessageInfo, ScalarType } from "@protobuf-ts/runtime";
import { Utf8Error } from "@protobuf-ts-codecs/utf8";
import { reword } from "@protobuf-ts-codecs/utf8/internal";
import { MAX_PATH_DEPTH } from "@protobuf-ts-codecs/wire";
import { Writer } from "@protobuf-ts-codecs/writer/internal";
import { holderOf, type Info, inWireOrder, isObject, type MapField, methodFor, type Properties } from "./fields.ts";

/** The values that are tried are thrown away after this many. */
const TRIES_PER_BUFFER = 4096;

/** The search passes over this many messages that are too deep, and then ends. Shared children can make them countless. */
const MAX_TOO_DEEP = 16;

/** In an error that has its path already, or that came of a stack which would run out in the search too. */
const NO_SEARCH = ["The string is at", "The value is at", "call stack", "too much recursion"];

/** The search runs getters again. If their own calls of `toBinary` searched too, each level would double the work. */
let isSearching = false;

/** An object's keys are strings, which generated code converts for the types that need a number. */
function keyAsWritten({ K }: MapField, key: string): unknown {
  return ScalarType[K].endsWith("32") ? Number.parseInt(key, 10) : key;
}

function isMissing(value: unknown): boolean {
  return value === undefined || value === null;
}

/** Returns the path of the first value that causes the very same error, and whether it is missing. It keeps nothing for each value. */
function findRefused(root: MessageInfo, message: Properties, error: Error): [string, boolean] | undefined {
  const problem = error.message;
  // Code for speed trips where it looks inside a value, in each engine's own words. Code for size asserts with no message.
  const isTripped = error.name === "TypeError" && (problem.includes("undefined") || problem.includes("null"));
  const writer = new Writer({ encoding: "custom", from: 0, encode: () => new Uint8Array(0) });
  const ancestors = new Set<unknown>();
  const orders = new Map<MessageInfo, FieldInfo[]>();
  let tries = 0;
  let tooDeep = 0;
  let last: unknown;

  function isMissed(value: unknown, isLookedInto: boolean): boolean {
    last = value;
    return isMissing(value) && (problem === "" || (isLookedInto && isTripped));
  }

  function inValue(info: Info, value: unknown): string | undefined {
    const isBytes = info.kind === "scalar" && info.T === ScalarType.BYTES;
    if (isMissed(value, isBytes || info.kind === "message")) return "";
    if (info.kind === "message") {
      const path = isObject(value) ? inMessage(info.T(), value) : undefined;
      return path && `.${path}`;
    }
    // Whole bytes are never refused, and trying them would copy them.
    if (isBytes && Object(value)[Symbol.toStringTag] === "Uint8Array" && (value as Uint8Array).length) return undefined;
    if (++tries % TRIES_PER_BUFFER === 0) writer.finish();
    try {
      writer[methodFor(info) as "int32"](value as number);
    } catch (refusal) {
      if ((refusal as Error).message === problem) return "";
    }
    return undefined;
  }

  function inField(field: FieldInfo, owner: Properties): string | undefined {
    const { name, oneof } = field;
    const container = owner[oneof || field.localName];
    if ((oneof || field.repeat || field.kind === "map") && isMissing(container))
      return isMissed(container, true) ? oneof || name : undefined;
    const holder = holderOf(field, owner);
    const held = holder?.[field.localName] as Properties & unknown[];
    if (!holder || (held === undefined && field.opt) || (field.kind === "message" && !oneof && isMissing(held)))
      return undefined;
    const keys = field.kind === "map" ? Object.keys(held) : undefined;
    for (let index = 0; index < (keys || (field.repeat ? held : [0])).length; index++) {
      if (keys && field.kind === "map") {
        if (inValue({ kind: "scalar", T: field.K }, keyAsWritten(field, keys[index])) === "")
          return `${name}[${index}].key`;
        const rest = inValue(field.V, held[keys[index]]);
        if (rest !== undefined) return `${name}[${index}].value${rest}`;
      } else {
        const rest = inValue(field, field.repeat ? held[index] : held);
        if (rest !== undefined) return field.repeat ? `${name}[${index}]${rest}` : name + rest;
      }
    }
    return undefined;
  }

  function inMessage(type: MessageInfo, value: Properties): string | undefined {
    // No writer gets past a cycle, so nothing after it was refused.
    if (ancestors.has(value)) throw error;
    if (ancestors.size > MAX_PATH_DEPTH) {
      tooDeep++;
      if (tooDeep > MAX_TOO_DEEP) throw error;
      return undefined;
    }
    ancestors.add(value);
    const fields = orders.get(type) || inWireOrder(type);
    orders.set(type, fields);
    for (const field of fields) {
      const path = inField(field, value);
      if (path) return path;
    }
    ancestors.delete(value);
    return undefined;
  }

  const path = inMessage(root, message);
  return path ? [path, isMissing(last)] : undefined;
}

/** Ends the error's message with the path of the first value that causes that very message. Returns the error. */
export function nameRefusedValue(error: unknown, type: MessageInfo, message: unknown): unknown {
  if (!isObject(error) || typeof error.message !== "string" || error instanceof Utf8Error || !isObject(message))
    return error;
  if (isSearching || NO_SEARCH.some((words) => (error.message as string).includes(words))) return error;
  isSearching = true;
  try {
    const refused = findRefused(type, message, error as unknown as Error);
    if (!refused) return error;
    const problem = error.message && `${error.message}${error.message.endsWith(".") ? "" : "."} `;
    const advice = refused[1] ? " It is missing: create() makes a message that has every field." : "";
    reword(error as unknown as Error, `${problem}The value is at ${refused[0]} in ${type.typeName}.${advice}`);
  } catch {
    // A getter threw, or the message has no end. The first error is still the one to report.
  } finally {
    isSearching = false;
  }
  return error;
}
