import type { Codec } from "../converters/codec.ts";
import type { LegacyDecoder, Recover } from "../converters/decoder-and-encoder.ts";
import { byteReadingOf, firstMarkedFault, mendMarks } from "../converters/follow-marks.ts";
import { offer } from "../converters/offer.ts";
import { decodeShort } from "../fast/decode-short.ts";
import { mendInChunks, mendLoopBy } from "../fast/mend-loop.ts";
import { currentTuning } from "../host/tuning.ts";
import { unitsToStringByHost } from "../host/units-by-host.ts";
import { firstFaultIn, measureSequence, reasonAt } from "../rules/sequence.ts";
import { windows1252Unit } from "../rules/windows-1252.ts";
import { asBytes } from "../text/bytes.ts";
import { windows1252Decoder } from "./windows-1252-decoder.ts";

const name = "mixedTextFallback";

/** Where the text ends without a closing "..." or U+2026, which a producer adds after it has cut. */
function endBeforeEllipsis(bytes: Uint8Array, start: number, end: number): number {
  const lastThree = end - start > 3 && (bytes[end - 3] << 16) | (bytes[end - 2] << 8) | bytes[end - 1];
  return lastThree === 0x2e2e2e || lastThree === 0xe280a6 ? end - 3 : end;
}

/** Whether the first fault, at `fault`, is a sequence unfinished at `end` that is unlikely to be Windows-1252. */
function isCutText(bytes: Uint8Array, start: number, end: number, fault: number): boolean {
  if (fault - measureSequence(bytes, fault, end) !== end || reasonAt(bytes, fault, end) !== "truncated") return false;
  // The start of an emoji, or of a quotation mark or a dash. Others do end real words: e2 9a in Sami.
  const firstTwo = end - fault > 1 && (bytes[fault] << 8) | bytes[fault + 1];
  if (firstTwo === 0xf09f || firstTwo === 0xe280) return true;
  for (let at = fault - 1; at >= start; at--) if (bytes[at] > 0x7f) return true;
  return false;
}

function createDecode(): Codec["decode"] {
  const legacy = windows1252Decoder(name);
  const reading = byteReadingOf(windows1252Unit);
  const mendChunk = mendLoopBy(unitsToStringByHost());
  const recover: Recover = (bytes, start, end, locator, memory) => {
    const marked = memory.marked?.start === start ? memory.marked : undefined;
    // With a unit for each byte, it holds no valid sequence beyond ASCII.
    if (marked && marked.text.length >= end - start) return legacy.recover(bytes, start, end, locator, memory);
    const textEnd = endBeforeEllipsis(bytes, start, end);
    if (bytes[textEnd - 1] > 0x7f) {
      const fault = marked ? firstMarkedFault(bytes, end, marked, marked.host) : firstFaultIn(bytes, start, end);
      if (fault >= start && isCutText(bytes, start, textEnd, fault))
        return marked?.text ?? mendInChunks(bytes, start, end, undefined, mendChunk);
    }
    return (
      (marked && mendMarks(bytes, end, marked, reading, marked.host)) ||
      mendInChunks(bytes, start, end, reading.units, mendChunk)
    );
  };
  const decoder: LegacyDecoder = {
    short: decodeShort,
    encoding: "legacy",
    from: currentTuning().decodeFrom,
    route: { name },
    convert: (bytes, start, end, memory) => recover(bytes, start, end, undefined, memory),
    recover,
    ignoresMarks: false,
  };
  const decode = (input: Uint8Array = new Uint8Array(0)): string => {
    const bytes = asBytes(input);
    return recover(bytes, 0, bytes.length, undefined, {});
  };
  return offer(decode, "decode", decoder);
}

let decode: Codec["decode"] | undefined;

/**
 * A `fallback` for producers that send UTF-8, cut UTF-8 and Windows-1252. A string was cut if its only fault is an unfinished
 * sequence at its end or before a closing ellipsis, which follows a whole character beyond ASCII or starts with f0 9f or
 * e2 80. That part reads as one U+FFFD. In any other string, each valid sequence is kept, and each other byte reads as
 * Windows-1252. It is a guess, and never throws for bad bytes.
 */
export function mixedTextFallback(): Pick<Codec, "name" | "decode"> {
  decode ||= createDecode();
  return { name, decode };
}
