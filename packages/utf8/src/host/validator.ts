// A real U+FFFD is valid text, and `"replace"` makes it for the next service to read. Asking the host whether a
// mark is one makes such text up to 14 times as fast as decoding it all again by the loop.
import { viewOf } from "../text/bytes.ts";
import type { BufferModule } from "./host.ts";
import { BAD_SEQUENCES } from "./probe.ts";
import type { Validate } from "./route.ts";

/** Probed by itself, so that a route still serves without it. Only a wrong yes can change a result. */
export function provenValidator(module: BufferModule | undefined): Validate | undefined {
  const isValid: Validate = (bytes, start, end) => {
    try {
      return module?.isUtf8(viewOf(bytes, start, end)) === true;
    } catch {
      return false;
    }
  };
  const passesBadBytes = BAD_SEQUENCES.some((bad) => isValid(new Uint8Array([0, 0, 0, 0, ...bad]), 4, 4 + bad.length));
  return module && !passesBadBytes ? isValid : undefined;
}
