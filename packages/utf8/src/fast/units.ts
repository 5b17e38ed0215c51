// Hot: turns UTF-16 units into a string. A direct `fromCharCode(a, b, c)` gains 1.1x to 1.2x on
// short wide text on current Hermes, Node 24 and Chromium. `+=` for each unit would leave a long rope for the caller to flatten.

/** Few enough to pass as arguments on every engine. */
export const CHUNK_UNITS = 4096;

/** `apply` is fastest on short plain arrays that are used again: by 1.5x on JavaScriptCore, and 1.1x on current Hermes. */
const PIECE_UNITS = 128;

/** Shared by all decoders, which is safe because no caller's code runs between filling and reading it. */
export const units: Uint16Array = /* @__PURE__ */ new Uint16Array(CHUNK_UNITS);

const arraysByLength: number[][] = [];

/** Returns the first `count` of `units` as a string. */
export function unitsToString(count: number): string {
  // Looked up here, where a JIT can treat it as a constant even after bundling.
  const { fromCharCode } = String;
  const u = units;
  // biome-ignore format: one line a case shows the pattern
  switch (count) {
    case 0: return "";
    case 1: return fromCharCode(u[0]);
    case 2: return fromCharCode(u[0], u[1]);
    case 3: return fromCharCode(u[0], u[1], u[2]);
    case 4: return fromCharCode(u[0], u[1], u[2], u[3]);
    case 5: return fromCharCode(u[0], u[1], u[2], u[3], u[4]);
    case 6: return fromCharCode(u[0], u[1], u[2], u[3], u[4], u[5]);
    case 7: return fromCharCode(u[0], u[1], u[2], u[3], u[4], u[5], u[6]);
    case 8: return fromCharCode(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7]);
    case 9: return fromCharCode(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8]);
    case 10: return fromCharCode(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8], u[9]);
    case 11: return fromCharCode(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8], u[9], u[10]);
    case 12: return fromCharCode(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8], u[9], u[10], u[11]);
  }
  let text = "";
  for (let at = 0; at < count; ) {
    const length = Math.min(count - at, PIECE_UNITS);
    arraysByLength[length] ||= [];
    const piece = arraysByLength[length];
    for (let index = 0; index < length; index++) piece[index] = u[at++];
    text += fromCharCode.apply(null, piece);
  }
  return text;
}
