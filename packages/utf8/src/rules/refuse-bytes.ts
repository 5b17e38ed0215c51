import { isContinuation } from "../text/bytes.ts";
import type { Locator } from "./fault.ts";
import { measureSequence, reasonAt } from "./sequence.ts";
import { refusal } from "./utf8-error.ts";

/** Throws for the bad sequence at `at`. It shows the lead and the continuation bytes after it, none of which can be text. */
export function refuseBytes(bytes: Uint8Array, at: number, end: number, locator?: Locator): never {
  const bad = [bytes[at]];
  for (let next = at + 1; bad.length < 4 && next < end && isContinuation(bytes[next]); next++) bad.push(bytes[next]);
  const accepting = measureSequence(bytes, at, end, true) > 0 ? '"preserve" or "wtf8"' : '"preserve"';
  throw refusal(locator?.locate(), "read", reasonAt(bytes, at, end), at, bad, accepting);
}
