import { MAX_BYTES_PER_UNIT } from "../fast/encode-loop.ts";
import type { Locator } from "../rules/fault.ts";
import type { Encoder } from "./decoder-and-encoder.ts";

/** One array is reused for text up to this size, which gains 1.35x on short text on V8, and 1.14x on current Hermes. */
const SCRATCH_BYTES = 16_384;
let spareScratch: Uint8Array | undefined;

/** Returns the text's bytes in an array of their own. */
export function encodeText(encoder: Encoder, text: string, locator?: Locator, knownRoom?: number): Uint8Array {
  if (encoder.encoding !== "utf8") return encoder.encode(text, locator);
  const room = knownRoom || encoder.roomFor(text, text.length);
  const reusable = room <= SCRATCH_BYTES;
  const target = reusable ? spareScratch || new Uint8Array(SCRATCH_BYTES) : new Uint8Array(room);
  // Taken while in use, because onInvalid may encode too.
  spareScratch = undefined;
  const end = encoder.write(text, text.length, target, 0, room, locator);
  if (end < 0) return encodeText(encoder, text, locator, text.length * MAX_BYTES_PER_UNIT);
  if (reusable) spareScratch = target;
  return reusable || end < room ? target.slice(0, end) : target;
}
