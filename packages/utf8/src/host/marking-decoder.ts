// For many strings at once. A strict decoder would refuse them all for one bad byte, and not say which.
import { attempt } from "../text/attempt.ts";
import { host } from "./host.ts";
import { provenLenient } from "./lenient-probe.ts";
import type { Decode } from "./route.ts";

/** Gives the text of `"replace"`, in which each U+FFFD is a mark: of bad bytes, or of a real U+FFFD. */
export type MarkingDecoder = (bytes: Uint8Array) => string;

/** False unless the host's TextDecoder marks bad bytes without touching `separator`, an ASCII character, after them. */
export function markingDecoder(separator: string): MarkingDecoder | false {
  return attempt(() => {
    const decoder = new (host().TextDecoder)("utf-8", { fatal: false, ignoreBOM: true });
    const decode = decoder.decode.bind(decoder);
    const create = (): Decode => (bytes, start, end) => decode(bytes.subarray(start, end));
    return provenLenient(create) && provenLenient(create, separator) && decode;
  });
}
