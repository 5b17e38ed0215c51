// Engines report a string that they can't hold in different ways, some as if it were bad UTF-8.
import { isContinuation } from "./sequence.ts";

/** Every engine holds a string of this many units. The lowest limit is about 2 ** 28. */
const ALWAYS_FITS = 2 ** 27;

function tooLong(): RangeError {
  return new RangeError("The text is longer than a string can be on this engine");
}

export function append(text: string, more: string): string {
  try {
    return text + more;
  } catch {
    throw tooLong();
  }
}

function canHold(length: number): boolean {
  try {
    return " ".repeat(length).length === length;
  } catch {
    return false;
  }
}

/** Refuses, before any of it is built, text that has too many characters under every policy. */
export function assertFitsString(bytes: Uint8Array, start: number, end: number): void {
  if (end - start <= ALWAYS_FITS || canHold(end - start)) return;
  let characters = 0;
  for (let at = start; at < end; at++) if (!isContinuation(bytes[at])) characters++;
  if (!canHold(characters)) throw tooLong();
}
