// One buffer is kept between messages. A writer takes it out while writing, so none is ever shared.
import { MAX_HEADROOM, MAX_KEPT_BYTES, MIN_BUFFER_BYTES } from "./constants.ts";

let spare: Uint8Array | undefined;
let viewed: Uint8Array | undefined;
let lastView: DataView | undefined;

/** Returns a buffer of at least `needed` bytes that starts with the first `used` of `current`. */
export function enlarge(current: Uint8Array, used: number, needed: number): Uint8Array {
  let larger = spare;
  spare = undefined;
  if (!larger || larger.length < needed) {
    // Many small writes double the buffer. One huge write gets little more than it needs.
    const most = needed > MAX_KEPT_BYTES ? MAX_HEADROOM : MAX_KEPT_BYTES - needed;
    const headroom = Math.min(Math.max(used, needed >>> 4), most);
    larger = new Uint8Array(Math.max(MIN_BUFFER_BYTES, needed + headroom));
  }
  if (used) larger.set(current.subarray(0, used));
  return larger;
}

export function release(buffer: Uint8Array, size: number): void {
  if (size > 0 && size <= MAX_KEPT_BYTES) spare = buffer;
  if (viewed !== spare) viewed = lastView = undefined;
}

/** The last view is kept with its buffer, since a new one costs a tenth of a small message. A failed write releases nothing. */
export function dataViewOf(buffer: Uint8Array): DataView {
  if (buffer === viewed) return lastView as DataView;
  const view = new DataView(buffer.buffer);
  if (buffer.length <= MAX_KEPT_BYTES) {
    viewed = buffer;
    lastView = view;
  }
  return view;
}
