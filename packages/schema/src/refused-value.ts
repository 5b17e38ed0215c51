// Names the value that a writer refused. It is looked for afterwards, in the message, so that other
// messages pay nothing, and because code generated for size tries a long before the writer hears of its field.
import { type FieldInfo, type MessageInfo, ScalarType } from "@protobuf-ts/runtime";
import { Utf8Error } from "@protobuf-ts-codecs/utf8";
import { reword } from "@protobuf-ts-codecs/utf8/internal";
import { Writer } from "@protobuf-ts-codecs/writer/internal";
import { fieldStep, type PathStep, spellPath } from "./field-path.ts";
import { holderOf, inWireOrder, isObject, type MapField, type Properties, type ValueInfo } from "./fields.ts";

interface Value {
  info: ValueInfo | { kind: "scalar"; T: ScalarType };
  value: unknown;
  path: PathStep;
  /** Set where `value` stands for a whole list, map or oneof that the message lacks. */
  isContainer?: boolean;
}

const PLACE = "The value is at";

/** An object's keys are strings, which generated code converts for the types that need a number. */
function keyValue({ K }: MapField, key: string): unknown {
  return ScalarType[K].endsWith("32") ? Number.parseInt(key, 10) : key;
}

function isMissing(value: unknown): boolean {
  return value === undefined || value === null;
}

function valuesIn(field: FieldInfo, message: Properties, parent: PathStep | undefined): Value[] {
  const at = (label: string): PathStep => fieldStep(parent, field.name + label);
  if ((field.oneof || field.repeat || field.kind === "map") && isMissing(message[field.oneof ?? field.localName])) {
    const path = field.oneof ? fieldStep(parent, field.oneof) : at("");
    return [{ info: field, value: undefined, path, isContainer: true }];
  }
  const holder = holderOf(field, message);
  const held = holder?.[field.localName];
  const isOptionalMessage = field.kind === "message" && !field.repeat && !field.oneof;
  if (!holder || (held === undefined && field.opt) || (isOptionalMessage && isMissing(held))) return [];
  if (field.kind === "map") {
    return Object.entries(held as object).flatMap(([key, value], index): Value[] => [
      { info: { kind: "scalar", T: field.K }, value: keyValue(field, key), path: at(`[${index}].key`) },
      { info: field.V, value, path: at(`[${index}].value`) },
    ]);
  }
  if (!field.repeat) return [{ info: field, value: held, path: at("") }];
  return Array.from(held as unknown[], (value, index) => ({ info: field, value, path: at(`[${index}]`) }));
}

function isRefusedWith(problem: string, writer: Writer, { info, value }: Value): boolean {
  // Whole bytes are never refused, and trying them would copy them.
  const isWholeBytes = Object(value)[Symbol.toStringTag] === "Uint8Array" && (value as Uint8Array).length > 0;
  if (info.kind === "scalar" && info.T === ScalarType.BYTES && isWholeBytes) return false;
  const method = info.kind === "scalar" ? ScalarType[info.T].toLowerCase() : "int32";
  try {
    writer[method as "int32"](value as number);
    return false;
  } catch (error) {
    return (error as Error).message === problem;
  }
}

/** Code for size asserts with no message. Code for speed trips where it looks inside the value, in each engine's own words. */
function isMissedWith({ name, message }: Error, { info, value, isContainer }: Value): boolean {
  const isLookedInto =
    isContainer || info.kind === "message" || (info.kind === "scalar" && info.T === ScalarType.BYTES);
  const isTripped = name === "TypeError" && (message.includes("undefined") || message.includes("null"));
  return isMissing(value) && (message === "" || (isLookedInto && isTripped));
}

function findRefused(root: MessageInfo, message: Properties, error: Error): Value | undefined {
  const writer = new Writer({ kind: "custom", from: 0, encode: () => new Uint8Array(0) });
  const seen = new Set<unknown>();
  // A stack of our own, so that no nesting overflows the engine's.
  const pending: Value[] = [];
  const enter = (type: MessageInfo, inner: Properties, path?: PathStep): void => {
    seen.add(inner);
    for (const value of inWireOrder(type)
      .flatMap((field) => valuesIn(field, inner, path))
      .reverse())
      pending.push(value);
  };
  enter(root, message);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { info, value, path } = next;
    if (isMissedWith(error, next)) return next;
    if (next.isContainer) continue;
    if (info.kind !== "message") {
      if (isRefusedWith(error.message, writer, next)) return next;
    } else if (isObject(value) && !seen.has(value)) {
      enter(info.T(), value, path);
    }
  }
  return undefined;
}

/** Ends the error's message with the path of the first value that causes that very message. Returns the error. */
export function nameRefusedValue(error: unknown, type: MessageInfo, message: unknown): unknown {
  if (!isObject(error) || typeof error.message !== "string" || error instanceof Utf8Error || !isObject(message))
    return error;
  // A bound type's call passes here once more under `installCodecs`.
  if (error.message.includes(PLACE)) return error;
  try {
    const refused = findRefused(type, message, error as unknown as Error);
    if (!refused) return error;
    const problem = error.message && `${error.message}${error.message.endsWith(".") ? "" : "."} `;
    const advice = isMissing(refused.value) ? " It is missing: create() makes a message that has every field." : "";
    reword(error as unknown as Error, `${problem}${PLACE} ${spellPath(refused.path)} in ${type.typeName}.${advice}`);
  } catch {
    // A getter threw. The first error is still the one to report.
  }
  return error;
}
