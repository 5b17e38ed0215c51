// Hosts and polyfills get UTF-8 wrong in many ways, so a route is tried before it is trusted.

import { decodeLoop } from "../fast/decode-loop.ts";
import { encodeLoop, MAX_BYTES_PER_UNIT } from "../fast/encode-loop.ts";
import { CHUNK_UNITS } from "../fast/units.ts";
import { attempt } from "../text/attempt.ts";
import { MARK, textOf } from "../text/text-of.ts";
import type { DecodeRoute, EncodeRoute } from "./route.ts";

/** Each length of sequence, a BOM, and the two characters that URI functions treat apart. */
const EVERY_LENGTH = /* @__PURE__ */ textOf(0xfeff, 0x2b, 0x25, 0xe9, 0x20ac, 0xd83d, 0xde00);
/** Short, mostly ASCII, and past every threshold, to reach each branch of a route. */
export const SAMPLES = [
  EVERY_LENGTH,
  EVERY_LENGTH + /* @__PURE__ */ "a".repeat(99),
  /* @__PURE__ */ EVERY_LENGTH.repeat(180),
];
export const BAD_SEQUENCES = [
  [0x80],
  [0xc0, 0xaf],
  [0xe0, 0xac],
  [0xe0, 0x80, 0x80],
  [0xed, 0xa0, 0x80],
  [0xf4, 0x90, 0x80, 0x80],
];

function proven<Route>(
  create: () => Route,
  passes: (route: Route, text: string, bytes: Uint8Array) => boolean,
): Route | false {
  return attempt(() => {
    const route = create();
    return SAMPLES.every((text) => passes(route, text, new Uint8Array(CHUNK_UNITS))) && route;
  });
}

export function provenDecoder(create: () => DecodeRoute): DecodeRoute | false {
  return proven(create, ({ convert }, text, bytes) => {
    const end = encodeLoop(text, 0, text.length, bytes, 4);
    return (
      convert(bytes, 4, end, {}) === text &&
      BAD_SEQUENCES.every((bad) => {
        bytes.set(bad, end);
        bytes.set(bad, 4 - bad.length);
        return (
          convert(bytes, 4, end + bad.length, {}) === undefined && convert(bytes, 4 - bad.length, end, {}) === undefined
        );
      })
    );
  });
}

function encodesRight({ convert }: EncodeRoute, text: string, bytes: Uint8Array): boolean {
  const write = (sample: string): number =>
    convert(sample, sample.length, bytes, 1, sample.length * MAX_BYTES_PER_UNIT);
  // One fault a sample, since a host may take another path after its first.
  const around = (lone: string): string[] => [lone + text, text + lone, `${text + lone}a`];
  return (
    decodeLoop(bytes, 1, write(text)) === text &&
    [...around("\ud800"), ...around("\udc00")].every((sample, index) => {
      const end = attempt(() => write(sample)) || -1;
      return end < 0 || decodeLoop(bytes, 1, end) === around(MARK)[index % 3];
    })
  );
}

/** For a host that drops half a pair at the very end, as if it waited for the other. Bun 1.1 and 1.2 do. */
function withEndMended(route: EncodeRoute): EncodeRoute {
  const { convert } = route;
  route.convert = (text, length, target, at, room) => {
    const endsInHalf = (text.charCodeAt(length - 1) & 0xfc00) === 0xd800;
    return convert(endsInHalf ? text.slice(0, -1) + MARK : text, length, target, at, room);
  };
  return route;
}

export function provenEncoder(create: () => EncodeRoute): EncodeRoute | false {
  return proven(create, encodesRight) || proven(() => withEndMended(create()), encodesRight);
}
