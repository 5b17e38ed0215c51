// A lenient host's text is taken for the result of "replace", so it must be exactly that.

import { encodeLoop } from "../fast/encode-loop.ts";
import { CHUNK_UNITS } from "../fast/units.ts";
import { attempt } from "../text/attempt.ts";
import { MARK } from "../text/text-of.ts";
import { SAMPLES } from "./probe.ts";
import type { Decode } from "./route.ts";

/** Bad bytes, by the number of maximal subparts in them. Some host or polyfill gets each kind wrong. */
// biome-ignore format: a table
const BY_MARKS = [
  [[]],
  [[0x80], [0xff], [0xc3], [0xe9], [0xf0], [0xe0, 0xac], [0xf0, 0x9f], [0xf0, 0x9f, 0x98]],
  [[0xc0, 0xaf], [0xe9, 0xe9]],
  [[0xe0, 0x80, 0x80], [0xed, 0xa0, 0x80]],
  [[0xf0, 0x8f, 0xbf, 0xbf], [0xf4, 0x90, 0x80, 0x80]],
];

/** Tries each fault at both ends of each sample, and just before its end. `neighbour` is the ASCII that follows it there. */
export function provenLenient(create: () => Decode, neighbour = "c"): Decode | false {
  return attempt(() => {
    const decode = create();
    const bytes = new Uint8Array(CHUNK_UNITS);
    const isRightOn = (sample: string): boolean => {
      // It stays in place, with room for a fault on each side.
      const end = encodeLoop(sample, 0, sample.length, bytes, 4);
      return BY_MARKS.every((faults, count) =>
        faults.every((bad) => {
          const marks = MARK.repeat(count);
          const [first, last] = [4 - bad.length, end + bad.length];
          bytes.set(bad, first);
          bytes.set([...bad, neighbour.charCodeAt(0)], end);
          return (
            decode(bytes, 4, last, {}) === sample + marks &&
            decode(bytes, first, last + 1, {}) === marks + sample + marks + neighbour
          );
        }),
      );
    };
    return SAMPLES.every(isRightOn) && decode;
  });
}
