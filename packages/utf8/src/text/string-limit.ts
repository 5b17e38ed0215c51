// Engines report a string that they can't hold in different ways, some as if it were bad UTF-8.
import { isContinuation } from "./bytes.ts";

/** Every engine holds a string of this many units. The lowest limit is just under 2 ** 28. */
export const ALWAYS_FITS = 2.5e8;

function tooLong(): RangeError {
  return new RangeError("The text is longer than a string can be on this engine");
}

/** Refuses, before any of it is decoded, text that has too many characters under every policy. */
export function assertFitsString(bytes: Uint8Array, start: number, end: number): void {
  if (end - start <= ALWAYS_FITS) return;
  let characters = 0;
  while (start < end) if (!isContinuation(bytes[start++])) characters++;
  try {
    // Used, so that no minifier drops it.
    if (" ".repeat(characters)) return;
  } catch {
    throw tooLong();
  }
}

export function append(text: string, more: string): string {
  try {
    return text + more;
  } catch {
    throw tooLong();
  }
}
