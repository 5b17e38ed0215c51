// Hosts and polyfills get UTF-8 wrong in many ways, so a route is tried before it is trusted.
import { decodeLoop } from "./fast/decode-loop.ts";
import { encodeLoop } from "./fast/encode-loop.ts";
import { CHUNK_UNITS } from "./fast/units.ts";
import { attemptDecode, attemptEncode, type Decode, type Encode, type Route } from "./route.ts";

const EVERY_LENGTH = "\ufeffa\xe9\u20ac\u{1f600}";
const BAD_ENDINGS = [
  [0x80],
  [0xc0, 0xaf],
  [0xe0, 0xac],
  [0xe0, 0x80, 0x80],
  [0xed, 0xa0, 0x80],
  [0xf4, 0x90, 0x80, 0x80],
];

/** Short, mostly ASCII, and past every threshold, to reach each branch of a route. */
function passesEverySample(passes: (text: string, bytes: Uint8Array) => boolean): boolean {
  return [EVERY_LENGTH, EVERY_LENGTH + "a".repeat(99), EVERY_LENGTH.repeat(200)].every((text) =>
    passes(text, new Uint8Array(CHUNK_UNITS)),
  );
}

export function provenDecoder(route: Route<Decode>): Route<Decode> | false {
  return (
    passesEverySample((text, bytes) => {
      const end = encodeLoop(text, 0, text.length, bytes, 1);
      return (
        attemptDecode(route.convert, bytes, 1, end) === text &&
        BAD_ENDINGS.every((bad) => {
          bytes.set(bad, end);
          return attemptDecode(route.convert, bytes, 1, end + bad.length) === undefined;
        })
      );
    }) && route
  );
}

export function provenEncoder(route: Route<Encode>): Route<Encode> | false {
  return (
    passesEverySample((text, bytes) => {
      if (decodeLoop(bytes, 1, attemptEncode(route.convert, text, text.length, bytes, 1)) !== text) return false;
      const end = attemptEncode(route.convert, `${text}\ud800`, text.length + 1, bytes, 1);
      return end < 0 || decodeLoop(bytes, 1, end) === `${text}\ufffd`;
    }) && route
  );
}
