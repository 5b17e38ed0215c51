// Reads Windows-1252 by the fastest way that passes its probe. Several hosts' own decoders read it as Latin-1.
import type { LegacyDecoder } from "../converters/decoder-and-encoder.ts";
import { CHUNK_UNITS, units, type unitsToString } from "../fast/units.ts";
import { hasBuiltIn, host } from "../host/host.ts";
import { lenientTuning } from "../host/lenient-tuning.ts";
import { matches } from "../host/patterns.ts";
import { currentTuning } from "../host/tuning.ts";
import { unitsToStringByHost } from "../host/units-by-host.ts";
import { windows1252Unit } from "../rules/windows-1252.ts";
import { attempt } from "../text/attempt.ts";
import { viewOf } from "../text/bytes.ts";
import { ALWAYS_FITS, append } from "../text/string-limit.ts";

type ReadRange = (bytes: Uint8Array, start: number, end: number) => string | undefined;

/** Finds a character that no byte stands for. Anchored, with ASCII first, which Hermes runs several times as fast as a search. */
const NOT_WINDOWS_1252 = /^(?![\0-\x7f\x81\x8d\x8f\x90\x9d\xa0-\uffff]*$)/;
const CONTROL = /[\x80-\x9f]/;

let unitsByByte: Uint16Array;
let toText: typeof unitsToString;

/** Decodes at most CHUNK_UNITS bytes. */
function byLoop(bytes: Uint8Array, start: number, end: number): string {
  const out = units;
  const unitOf = unitsByByte;
  let count = 0;
  while (start < end) {
    const byte = bytes[start++];
    out[count++] = byte < 0x80 ? byte : unitOf[byte];
  }
  return toText(count);
}

/**
 * Gives up on text with such a character. Every known fault of a host leaves one, or changes the length. These patterns
 * run on every engine, since a loop makes long text up to 6x slower. The probe has V8 compile them before any read.
 */
function checked(read: ReadRange): ReadRange {
  const { isSearchSlow } = lenientTuning();
  return (bytes, start, end) => {
    const text = read(bytes, start, end) as string;
    return (isSearchSlow || matches(CONTROL, text)) && matches(NOT_WINDOWS_1252, text) ? undefined : text;
  };
}

function byBuffer(): ReadRange {
  const { latin1Slice } = host().Buffer.prototype;
  return checked((bytes, start, end) => latin1Slice.call(bytes, start, end));
}

function byTextDecoder(): ReadRange {
  const decoder = new (host().TextDecoder)("windows-1252");
  const decode = decoder.decode.bind(decoder);
  return checked((bytes, start, end) => decode(viewOf(bytes, start, end)));
}

function byCharCodes(): ReadRange {
  return checked((bytes, start, end) =>
    String.fromCharCode.apply(null, viewOf(bytes, start, end) as unknown as number[]),
  );
}

/** Every byte, and then the odd ones after each length of ASCII, since hosts take ASCII a word at a time. */
function provenReader(create: () => ReadRange): ReadRange | false {
  const every = new Array(256).fill(0).map((_, byte) => byte);
  // With 81, each pattern meets both kinds of V8's strings, of one byte a unit and of two.
  const odd = [[0x80], [0x81], [0x80, 0x81], [0xff], [0xef, 0xbb, 0xbf], [0xff, 0xfe]];
  const ascii = (length: number): number[] => every.slice(0x41, 0x41 + length);
  const samples = every.slice(0, 18).flatMap((length) => odd.map((some) => [...ascii(length), ...some, ...ascii(24)]));
  return attempt(() => {
    const read = create();
    const isRight = (sample: number[]): boolean => {
      const bytes = new Uint8Array([0, ...sample, 0]);
      const expected = byLoop(bytes, 1, sample.length + 1);
      return (read(bytes, 1, sample.length + 1) ?? expected) === expected;
    };
    return [every, every.slice(0xa0), ...samples].every(isRight) && read;
  });
}

function byHost(read: ReadRange | false, bytes: Uint8Array, start: number, end: number): string | undefined {
  try {
    const text = read ? read(bytes, start, end) : undefined;
    return text?.length === end - start ? text : undefined;
  } catch {
    return undefined;
  }
}

export function windows1252Decoder(name: string): LegacyDecoder {
  unitsByByte ||= new Uint16Array(256).map((_, byte) => windows1252Unit(byte));
  toText ||= unitsToStringByHost();
  const { decodeByBuffer, decodeFrom: from, builtInsFrom } = currentTuning();
  const whole =
    (decodeByBuffer && provenReader(byBuffer)) || (hasBuiltIn("TextDecoder") && provenReader(byTextDecoder));
  const chunkwise = !whole && !!builtInsFrom && provenReader(byCharCodes);

  function convert(bytes: Uint8Array, start: number, end: number): string {
    if (end - start < from) return byLoop(bytes, start, end);
    if (end - start > ALWAYS_FITS)
      return append(convert(bytes, start, start + ALWAYS_FITS), convert(bytes, start + ALWAYS_FITS, end));
    const text = byHost(whole, bytes, start, end);
    if (text) return text;
    const chunks: string[] = [];
    for (; start < end; start += CHUNK_UNITS) {
      const cut = Math.min(end, start + CHUNK_UNITS);
      chunks.push(byHost(chunkwise, bytes, start, cut) || byLoop(bytes, start, cut));
    }
    return chunks.length === 1 ? chunks[0] : chunks.join("");
  }

  return { short: byLoop, encoding: "legacy", from, route: { name }, convert, recover: convert, ignoresMarks: true };
}
