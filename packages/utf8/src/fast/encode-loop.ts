// Hot: restates UTF-8 for valid text in one loop with no calls. For short strings, which most are,
// it is several times faster than a call into any host.
// V8 inlines it only under 460 bytes of bytecode, which is worth a fifth on short wide text.

export const MAX_BYTES_PER_UNIT = 3;

/** Where the last lone surrogate was met. */
export let loneIndex: number;

/**
 * Writes the units from `index` to `end` at `at`, where there is room for them. Returns where they stop.
 * At a lone surrogate it returns -1 minus that.
 */
export function encodeLoop(text: string, index: number, end: number, target: Uint8Array, at: number): number {
  // V8 has many kinds of string, so `text.charCodeAt` and `text.length` can be slow lookups. Avoiding
  // them halves the time on Node 20, and is why callers pass the length along.
  const { charCodeAt } = String.prototype;
  for (; index < end; index++) {
    const unit = charCodeAt.call(text, index);
    if (unit < 0x80) {
      target[at++] = unit;
    } else if (unit < 0x800) {
      target[at++] = 0xc0 | (unit >> 6);
      target[at++] = 0x80 | (unit & 0x3f);
    } else if ((unit & 0xf800) !== 0xd800) {
      target[at++] = 0xe0 | (unit >> 12);
      target[at++] = 0x80 | ((unit >> 6) & 0x3f);
      target[at++] = 0x80 | (unit & 0x3f);
    } else {
      const low = ++index < end ? charCodeAt.call(text, index) : 0;
      const point = ((unit - 0xd7c0) << 10) | (low & 0x3ff);
      if (unit > 0xdbff || low >> 10 !== 0x37) {
        loneIndex = index - 1;
        return -1 - at;
      }
      target[at++] = 0xf0 | (point >> 18);
      target[at++] = 0x80 | ((point >> 12) & 0x3f);
      target[at++] = 0x80 | ((point >> 6) & 0x3f);
      target[at++] = 0x80 | (point & 0x3f);
    }
  }
  return at;
}
