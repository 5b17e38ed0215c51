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
}

/** An object's keys are strings, which generated code converts for the types that need a number. */
function keyValue({ K }: MapField, key: string): unknown {
  return ScalarType[K].endsWith("32") ? Number.parseInt(key, 10) : key;
}

function valuesIn(field: FieldInfo, message: Properties, parent: PathStep | undefined): Value[] {
  const holder = holderOf(field, message);
  const held = holder?.[field.localName];
  if (!holder || (held === undefined && field.opt)) return [];
  const at = (label: string): PathStep => fieldStep(parent, field.name + label);
  if (field.kind === "map") {
    return Object.entries(held ?? {}).flatMap(([key, value], index): Value[] => [
      { info: { kind: "scalar", T: field.K }, value: keyValue(field, key), path: at(`[${index}].key`) },
      { info: field.V, value, path: at(`[${index}].value`) },
    ]);
  }
  if (!field.repeat) return [{ info: field, value: held, path: at("") }];
  return Array.from((held ?? []) as unknown[], (value, index) => ({ info: field, value, path: at(`[${index}]`) }));
}

function isRefusedWith(problem: string, writer: Writer, { info, value }: Value): boolean {
  if (info.kind === "scalar" && info.T === ScalarType.BYTES && ArrayBuffer.isView(value) && value.byteLength)
    return false;
  const method = info.kind === "scalar" ? ScalarType[info.T].toLowerCase() : "int32";
  try {
    writer[method as "int32"](value as number);
    return false;
  } catch (error) {
    return (error as Error).message === problem;
  }
}

function findRefused(root: MessageInfo, message: Properties, problem: string): PathStep | undefined {
  const writer = new Writer({ from: 0, encode: () => new Uint8Array(0) });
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
    if (info.kind !== "message") {
      if (isRefusedWith(problem, writer, next)) return path;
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
  try {
    const path = findRefused(type, message, error.message);
    const stop = error.message.endsWith(".") ? "" : ".";
    if (path)
      reword(
        error as unknown as Error,
        `${error.message}${stop} The value is at ${spellPath(path)} in ${type.typeName}.`,
      );
  } catch {
    // A getter threw. The first error is still the one to report.
  }
  return error;
}
