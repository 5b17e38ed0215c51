// Hosts and polyfills get UTF-8 wrong in many ways, so a route is tried before it is trusted.
import { encodeLoop } from "./fast/encode-loop.ts";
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
function everySample(passes: (text: string, bytes: Uint8Array, end: number) => boolean): boolean {
  return [EVERY_LENGTH, EVERY_LENGTH + "a".repeat(99), EVERY_LENGTH.repeat(200)].every((text) => {
    const bytes = new Uint8Array(text.length * 3 + 9);
    return passes(text, bytes, encodeLoop(text, bytes, 1));
  });
}

export function provenDecoder(route: Route<Decode>): Route<Decode> | undefined {
  const works = everySample(
    (text, bytes, end) =>
      attemptDecode(route.convert, bytes, 1, end) === text &&
      BAD_ENDINGS.every((bad) => {
        bytes.set(bad, end);
        return attemptDecode(route.convert, bytes, 1, end + bad.length) === undefined;
      }),
  );
  return works ? route : undefined;
}

export function provenEncoder(route: Route<Encode>): Route<Encode> | undefined {
  const works = everySample((text, expected, end) => {
    const target = new Uint8Array(expected.length);
    const matches = (): boolean => target.every((byte, index) => byte === expected[index]);
    if (attemptEncode(route.convert, text, target, 1) !== end || !matches()) return false;
    const loneEnd = attemptEncode(route.convert, `${text}\ud800`, target, 1);
    return loneEnd < 0 || (loneEnd === encodeLoop("\ufffd", expected, end) && matches());
  });
  return works ? route : undefined;
}
