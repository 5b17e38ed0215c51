// One buffer is kept between messages. A writer takes it out while writing, so none is ever shared.
import { viewOf } from "@protobuf-ts-codecs/utf8/internal";

const MIN_BYTES = 1024;
/** A larger buffer is let go, so that one huge message doesn't stay in memory. */
const MAX_KEPT_BYTES = 2 ** 20;
/** Doubling stops here, to keep clear of the engine's largest array. */
const MAX_HEADROOM = 2 ** 28;

let spare: Uint8Array | undefined;

/** Returns a buffer of at least `needed` bytes that starts with the first `used` of `current`. */
export function enlarge(current: Uint8Array, used: number, needed: number): Uint8Array {
  let larger = spare;
  spare = undefined;
  if (larger === undefined || larger.length < needed) {
    const headroom = needed <= MAX_KEPT_BYTES ? MAX_KEPT_BYTES - needed : MAX_HEADROOM;
    larger = new Uint8Array(Math.max(MIN_BYTES, needed + Math.min(needed, headroom)));
  }
  if (used > 0) larger.set(viewOf(current, 0, used));
  return larger;
}

export function release(buffer: Uint8Array, size: number): void {
  if (size > 0 && size <= MAX_KEPT_BYTES) spare = buffer;
}
