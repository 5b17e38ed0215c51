// The rule of `mixedTextFallback`.
import { decodeByPolicy } from "./decode-by-policy.ts";
import { firstFaultIn, measureSequence, reasonAt } from "./sequence.ts";
import { windows1252Unit } from "./windows-1252.ts";

/** Whether the first fault, at `fault`, is a sequence unfinished at the very end, with a character beyond ASCII before it. */
export function isCutText(bytes: Uint8Array, start: number, end: number, fault: number): boolean {
  if (fault - measureSequence(bytes, fault, end) !== end || reasonAt(bytes, fault, end) !== "truncated") return false;
  for (let at = fault - 1; at >= start; at--) if (bytes[at] > 0x7f) return true;
  return false;
}

const PAIR_OR_ESCAPE = /[\ud800-\udbff][\udc00-\udfff]|[\udc80-\udcff]/g;

export function decodeMixedText(bytes: Uint8Array, start: number, end: number): string {
  const fault = firstFaultIn(bytes, start, end);
  if (fault < 0 || isCutText(bytes, start, end, fault))
    return decodeByPolicy(bytes, start, end, { invalid: "replace" });
  return decodeByPolicy(bytes, start, end, { invalid: "preserve" }).replace(PAIR_OR_ESCAPE, (found) =>
    found.length > 1 ? found : String.fromCharCode(windows1252Unit(found.charCodeAt(0) & 0xff)),
  );
}
