import type { FieldInfo, MessageInfo } from "@protobuf-ts/runtime";
import { isWellFormed, toWellFormed } from "@protobuf-ts-codecs/utf8";
import { nextLoneSurrogate } from "@protobuf-ts-codecs/utf8/internal";
import type { ValueInfo } from "@protobuf-ts-codecs/wire";
import { fieldStep, keyStep, type PathStep, spellPath } from "./field-path.ts";
import {
  hasStringKey,
  holderOf,
  inWireOrder,
  isObject,
  isString,
  messageTypeOf,
  type Properties,
  valuesOf,
} from "./fields.ts";

/** A string field that would not arrive as it is. */
export interface InvalidTextField {
  /** Spelled as `findInvalidUtf8` spells it. */
  readonly path: string;
  /** `"not-a-string"` is a value that protobuf-ts would coerce. */
  readonly reason: "surrogate" | "not-a-string";
  /** Of the first lone surrogate. */
  readonly index?: number;
}

/** A value that is to be a string, or a message of `type`. */
interface Visit {
  value: unknown;
  path: PathStep | undefined;
  type?: MessageInfo;
}

/** The values of a list or a map, which become visits one at a time. */
interface Run {
  count: number;
  taken: number;
  visitsAt(index: number): Visit[];
}

function holdsText(info: ValueInfo): boolean {
  return isString(info) || info.kind === "message";
}

function visitsIn(field: FieldInfo, message: Properties, parent: PathStep | undefined): (Visit | Run)[] {
  const holder = holderOf(field, message);
  const info = valuesOf(field);
  if (!holder || !(holdsText(info) || hasStringKey(field))) return [];
  const held = holder[field.localName];
  const path = fieldStep(parent, field.name);
  const visit = (value: unknown, at: PathStep): Visit[] =>
    holdsText(info) ? [{ value, path: at, type: messageTypeOf(info) }] : [];

  if (field.kind === "map") {
    const keys = Object.keys(held ?? {});
    const visitsAt = (index: number): Visit[] => {
      const key = keys[index];
      const entry = { parent: path, label: `[${hasStringKey(field) ? JSON.stringify(toWellFormed(key)) : key}]` };
      const ofKey = hasStringKey(field) ? [{ value: key, path: keyStep(entry) }] : [];
      return [...ofKey, ...visit((held as Properties)[key], entry)];
    };
    return [{ count: keys.length, taken: 0, visitsAt }];
  }
  if (!field.repeat) return held === undefined && field.opt ? [] : visit(held, path);
  // A string in place of a list would be sent one character at a time.
  if (!Array.isArray(held)) return visit(undefined, path);
  return [
    { count: held.length, taken: 0, visitsAt: (index) => visit(held[index], { parent: path, label: `[${index}]` }) },
  ];
}

/**
 * Lists every string field of `message` that would not arrive as it is, map keys included, in the
 * order of the wire. It judges by UTF-8, whatever `fields` the type has. A message that contains itself is a TypeError.
 */
export function findInvalidText(type: MessageInfo, message: object): InvalidTextField[] {
  if (!isObject(message))
    throw new TypeError(`Expected a ${type.typeName} message, got ${message === null ? null : typeof message}`);
  const found: InvalidTextField[] = [];
  const ancestors = new Set<unknown>();
  // A stack of our own, so that no nesting overflows the engine's.
  const pending: (Visit | Run | { leaving: unknown })[] = [{ value: message, path: undefined, type }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ("leaving" in next) {
      ancestors.delete(next.leaving);
      continue;
    }
    if ("visitsAt" in next) {
      if (next.taken < next.count) pending.push(next, ...next.visitsAt(next.taken++).reverse());
      continue;
    }
    const { value, path, type: valueType } = next;
    const spelled = (): string => spellPath(path as PathStep);
    if (!valueType) {
      if (typeof value !== "string") found.push({ path: spelled(), reason: "not-a-string" });
      else if (!isWellFormed(value))
        found.push({ path: spelled(), reason: "surrogate", index: nextLoneSurrogate(value, 0) });
    } else if (isObject(value)) {
      if (ancestors.has(value)) throw new TypeError(`The message has a cycle: a ${valueType.typeName} contains itself`);
      ancestors.add(value);
      pending.push({ leaving: value });
      const fields = inWireOrder(valueType);
      for (const visit of fields.flatMap((field) => visitsIn(field, value, path)).reverse()) pending.push(visit);
    }
  }
  return found;
}
