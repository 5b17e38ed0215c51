import type { FieldInfo, MessageInfo } from "@protobuf-ts/runtime";
import { toWellFormed } from "@protobuf-ts-codecs/utf8";
import { firstLoneSurrogate } from "@protobuf-ts-codecs/utf8/internal";
import { fieldStep, keyStep, type PathStep, spellPath } from "./field-path.ts";
import {
  hasStringKey,
  holderOf,
  inWireOrder,
  isObject,
  isString,
  messageTypeOf,
  type Properties,
  type ValueInfo,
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

function visitsIn(field: FieldInfo, message: Properties, parent: PathStep | undefined): Visit[] {
  const holder = holderOf(field, message);
  if (!holder) return [];
  const held = holder[field.localName];
  const path = fieldStep(parent, field.name);
  const visit = (info: ValueInfo, value: unknown, at: PathStep): Visit[] =>
    isString(info) || info.kind === "message" ? [{ value, path: at, type: messageTypeOf(info) }] : [];

  if (field.kind === "map") {
    return Object.entries(held ?? {}).flatMap(([key, value]) => {
      const entry = { parent: path, label: `[${hasStringKey(field) ? JSON.stringify(toWellFormed(key)) : key}]` };
      return [
        ...(hasStringKey(field) ? [{ value: key, path: keyStep(entry) }] : []),
        ...visit(valuesOf(field), value, entry),
      ];
    });
  }
  if (!field.repeat) return held === undefined && field.opt ? [] : visit(field, held, path);
  // A string in place of a list would be sent one character at a time.
  if (!Array.isArray(held)) return visit(field, undefined, path);
  return Array.from(held).flatMap((value, index) => visit(field, value, { parent: path, label: `[${index}]` }));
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
  const pending: (Visit | { leaving: unknown })[] = [{ value: message, path: undefined, type }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ("leaving" in next) {
      ancestors.delete(next.leaving);
      continue;
    }
    const { value, path, type: valueType } = next;
    const spelled = (): string => spellPath(path as PathStep);
    if (!valueType) {
      const index = typeof value === "string" ? firstLoneSurrogate(value) : undefined;
      if (index === undefined) found.push({ path: spelled(), reason: "not-a-string" });
      else if (index >= 0) found.push({ path: spelled(), reason: "surrogate", index });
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
