// Memory for pooled results. It is handed out once and never reused.

const SLAB_BYTES = 16_384;
/** A larger result owns its buffer, so that little of a slab is wasted. */
const MAX_POOLED_BYTES = 4096;
/** Below this a loop beats making a view to copy from. */
const MAX_LOOP_BYTES = 48;

let slabBuffer: ArrayBuffer;
let slab: Uint8Array | undefined;
let used = 0;

export function copyToSlab(source: Uint8Array, start: number, end: number): Uint8Array {
  const length = end - start;
  if (length === 0 || length > MAX_POOLED_BYTES) return source.slice(start, end);
  // A slab that a caller has transferred has no length left, so it is replaced here too.
  if (!slab || used + length > slab.length) {
    slabBuffer = new ArrayBuffer(SLAB_BYTES);
    slab = new Uint8Array(slabBuffer);
    used = 0;
  }
  const result = new Uint8Array(slabBuffer, used, length);
  if (length > MAX_LOOP_BYTES) result.set(new Uint8Array(source.buffer, start, length));
  else for (let index = 0; index < length; index++) result[index] = source[start + index];
  used += length;
  return result;
}
