// Whether `UnknownFieldHandler`, which a table calls less often than generated code does, is as shipped.
import { UnknownFieldHandler } from "@protobuf-ts/runtime";
import { type Holder, type ParameterCounts, shippedMethod } from "./as-shipped.ts";

export const HANDLERS: ParameterCounts = { onRead: 5, onWrite: 3, list: 2 };

/** `UnknownFieldHandler`, since under Metro each use of an import is a call, and what it was shipped with. */
let handler: Holder = {};
let shippedOnRead: unknown = null;
let shippedOnWrite: unknown = null;
let shippedList: unknown;

/** Says which of `UnknownFieldHandler`'s functions for that direction has been replaced, if any. Runs on each write. */
export function replacedHandler(isWriting: boolean): string | undefined {
  if (isWriting ? handler.onWrite === shippedOnWrite && handler.list === shippedList : handler.onRead === shippedOnRead)
    return undefined;
  handler = UnknownFieldHandler;
  const shipped = (key: string): unknown => shippedMethod(handler, key, HANDLERS[key]);
  [shippedOnRead, shippedOnWrite, shippedList] = ["onRead", "onWrite", "list"].map(shipped);
  const replaced = (isWriting ? ["onWrite", "list"] : ["onRead"]).find((key) => handler[key] !== shipped(key));
  return replaced && `UnknownFieldHandler.${replaced} has been replaced`;
}
