import { UnknownFieldHandler } from "@protobuf-ts/runtime";
import { firstSeen, type Holder } from "./first-seen.ts";

let handler: Holder;
let original: Holder;

export function seeHandler(): void {
  handler = UnknownFieldHandler;
  original = firstSeen(handler);
}

/** Says so if a function of `UnknownFieldHandler`, which a table calls less often than generated code does, has changed. */
export function replacedHandler(isWriting: boolean): string | undefined {
  const isUnchanged = isWriting
    ? handler.onWrite === original.onWrite && handler.list === original.list
    : handler.onRead === original.onRead;
  return isUnchanged ? undefined : `UnknownFieldHandler.${isWriting ? "onWrite or list" : "onRead"} has been replaced`;
}
