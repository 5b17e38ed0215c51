import { asBytes } from "../text/bytes.ts";
import { firstFaultIn } from "./sequence.ts";

/** Narrows or widens what `isValidUtf8` accepts. */
export interface ValidationOptions {
  /** Accept surrogates in their three-byte form, as `"wtf8"` does. Off by default. */
  surrogates?: boolean | undefined;
  /** The longest sequence to accept. 3 is the check for MySQL's utf8mb3. The default is 4. */
  maxBytes?: 1 | 2 | 3 | 4 | undefined;
}

/**
 * Validates without building a string. Empty input, a BOM and U+FFFD are valid; a sequence cut by
 * the end of the view is not. A `maxBytes` outside 1 to 4 is a RangeError.
 */
export function isValidUtf8(bytes: Uint8Array, { surrogates, maxBytes = 4 }: ValidationOptions = {}): boolean {
  if (![1, 2, 3, 4].includes(maxBytes)) {
    throw new RangeError(`maxBytes is the longest sequence to accept, from 1 to 4, but is ${maxBytes}`);
  }
  const input = asBytes(bytes);
  return firstFaultIn(input, 0, input.length, surrogates, maxBytes) < 0;
}
