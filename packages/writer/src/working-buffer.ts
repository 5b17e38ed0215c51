// One buffer is kept between messages. A writer takes it out while writing, so none is ever shared.
import { MAX_HEADROOM, MAX_KEPT_BYTES, MIN_BUFFER_BYTES } from "./constants.ts";

let spare: Uint8Array | undefined;
/** A new view costs a tenth of a small message. Weak, so that a failed write's buffer goes, with all that it holds. */
const views = /* @__PURE__ */ new WeakMap<Uint8Array, DataView>();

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

/** Keeps the buffer for the next message, with zeros up to `clearTo`: a `bytes` value may be a key that the app then wipes. */
export function release(buffer: Uint8Array, size: number, clearTo: number): void {
  if (size < 1 || size > MAX_KEPT_BYTES) return;
  if (clearTo) buffer.fill(0, 0, clearTo);
  spare = buffer;
}

export function dataViewOf(buffer: Uint8Array): DataView {
  let view = views.get(buffer);
  if (!view) {
    view = new DataView(buffer.buffer);
    views.set(buffer, view);
  }
  return view;
}
