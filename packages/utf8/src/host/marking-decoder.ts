// For many strings at once. A strict decoder would refuse them all for one bad byte, and not say which.

import { attempt } from "./attempt.ts";
import { host } from "./host.ts";
import { BAD_SEQUENCES, provenDecoder } from "./probe.ts";

/** Gives valid text as it is, and one U+FFFD for each bad lead byte at least, and for each byte at most. That is a mark, and no policy's result. */
export type MarkingDecoder = (bytes: Uint8Array) => string;

/** False unless the host's TextDecoder marks bad bytes without touching `separator`, an ASCII byte, beside them. */
export function markingDecoder(separator: number): MarkingDecoder | false {
  return attempt(() => {
    const decoder = new (host().TextDecoder)("utf-8", { fatal: false, ignoreBOM: true });
    const decode = decoder.decode.bind(decoder);
    const convert = (bytes: Uint8Array, start: number, end: number): string | undefined => {
      const text = decode(bytes.subarray(start, end));
      return text.includes("\ufffd") ? undefined : text;
    };
    const between = String.fromCharCode(separator);
    const staysApart = (bad: number[]): boolean => {
      const bytes = new Uint8Array([...bad, separator, 0x61, ...bad, ...bad, 0x61, separator]);
      const text = decode(bytes);
      const [marks] = text.split(between);
      const isMarked = marks.length > 0 && marks.length <= bad.length && marks === "\ufffd".repeat(marks.length);
      return isMarked && text === `${marks}${between}a${marks}${marks}a${between}`;
    };
    const loneLeads = [[0xff], [0xc3], [0xe2], [0xf0], [0xf0, 0x9f], [0xf0, 0x9f, 0x98]];
    const isSound = provenDecoder(() => ({ name: "", from: 0, convert }));
    return isSound && [...BAD_SEQUENCES, ...loneLeads].every(staysApart) && decode;
  });
}
