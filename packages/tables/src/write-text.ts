// Hot: writes the strings that no batch takes.

import {
  type Encoder,
  encodeByPolicy,
  encodeLoop,
  MAX_BYTES_PER_UNIT,
  type Utf8Encoder,
  type Watch,
} from "@protobuf-ts-codecs/utf8/internal";
import { prefixSize } from "@protobuf-ts-codecs/writer/internal";
import { MAX_BATCHED_UNITS, MAX_FIELD_BYTES } from "./constants.ts";
import { GIVE_UP_IF_HEARD, giveUp } from "./give-up.ts";
import type { Entry } from "./layout.ts";
import type { TableTuning } from "./tuning.ts";
import { writeVarint } from "./write-number.ts";
import { capacity, closeLength, grow, output, writeRaw } from "./write-output.ts";

const imported = { encodeByPolicy, encodeLoop, prefixSize };

/** Where someone listens, any lone surrogate ends the table. */
const REFUSING = { invalid: "throw" } as const;

/** The call's. A field's own matters only for text that is long or bad. */
export let encoder: Encoder;
export let usesHost = false;
/** Shorter strings are written by a loop, without a call to the encoder's `write`. */
export let inlineBelow = 0;
/** Shorter strings that the loop doesn't take go straight to the host. */
export let directBelow = 0;
/** Whether the call's codec writes U+FFFD for a lone surrogate and tells no one, as a host does. */
export let replacesSilently = false;
let convert: Utf8Encoder["route"]["convert"];
export let tuningInUse: TableTuning | undefined;
export let writingWatch: Watch | undefined;

export function useEncoder(by: Encoder, tuning: TableTuning, textWatch: Watch | undefined): void {
  encoder = by;
  tuningInUse = tuning;
  writingWatch = textWatch;
  // Every string of a legacy codec goes to `writeAnyText`.
  usesHost = false;
  inlineBelow = directBelow = 0;
  if (by.encoding !== "utf8") return;
  const { route, policy } = by;
  usesHost = !route.isPureJs;
  const isDirect = usesHost && tuning.hostUnitsFrom < by.from;
  // Without a host to give it to, the table's own loop is the fastest way for all short text.
  inlineBelow = isDirect
    ? tuning.hostUnitsFrom
    : usesHost && by.from <= MAX_BATCHED_UNITS
      ? by.from
      : MAX_BATCHED_UNITS + 1;
  directBelow = isDirect ? MAX_BATCHED_UNITS + 1 : 0;
  replacesSilently = policy.invalid === "replace" && !policy.onInvalid && !textWatch;
  convert = route.convert;
}

/**
 * Puts the length, for which `reserved` bytes were left at `pos`, before the text that ends at `end`.
 * The paths for short valid text have this inline, since a call is a tenth of such a string's cost on Hermes.
 */
function closeText(pos: number, reserved: number, end: number): number {
  if (end - pos > 0x80) return closeLength(pos, reserved, end);
  output[pos] = end - pos - 1;
  return end;
}

function writeLegacyText(text: string, units: number, pos: number, by: Exclude<Encoder, Utf8Encoder>): number {
  if (units < 0x80) {
    // ASCII is the same in every encoding of ours, and the loop needs no array of its own.
    const room = 1 + units * MAX_BYTES_PER_UNIT;
    const out = pos + room > capacity ? grow(pos, room) : output;
    out[pos] = units;
    if (imported.encodeLoop(text, 0, units, out, pos + 1) === pos + 1 + units) return pos + 1 + units;
  }
  return writeRaw(by.encode(text, GIVE_UP_IF_HEARD), pos, true);
}

/** Writes a length and any text, unless someone would have to hear of it. */
export function writeAnyText(text: string, units: number, pos: number, entry: Entry): number {
  const own = entry.encoder || encoder;
  const by = writingWatch ? writingWatch.encoderFor(own) : own;
  if (by.encoding !== "utf8") return writeLegacyText(text, units, pos, by);
  const room = by.roomFor(text, units);
  if (pos + MAX_FIELD_BYTES + room > capacity) grow(pos, MAX_FIELD_BYTES + room);
  const reserved = units < 0x80 ? 1 : imported.prefixSize(units);
  const end = by.write(text, units, output, pos + reserved, room, GIVE_UP_IF_HEARD);
  if (end < 0) giveUp();
  return closeText(pos, reserved, end);
}

/** The same for short text that a loop or a batch gave up on. The caller has made room for it. */
export function writeDoubtfulText(text: string, pos: number, entry: Entry): number {
  const policy = writingWatch ? REFUSING : ((entry.encoder || encoder) as Utf8Encoder).policy;
  return closeText(pos, 1, imported.encodeByPolicy(text, text.length, output, pos + 1, policy, GIVE_UP_IF_HEARD));
}

/** Hermes takes half as long to find this on an array as to run it. */
let indexOf: Uint8Array["indexOf"] | undefined;

/** Whether the bytes hold U+FFFD, which is far cheaper to ask of a short text than whether it is well-formed. */
function holdsReplacement(out: Uint8Array, start: number, end: number): boolean {
  indexOf ||= out.indexOf;
  // This stops the search.
  out[end] = 0xef;
  for (let at = indexOf.call(out, 0xef, start); at < end; at = indexOf.call(out, 0xef, at + 1))
    if (out[at + 1] === 0xbf && out[at + 2] === 0xbd) return true;
  return false;
}

/** Writes a length and short text by one native call, with the checks of the encoder's `write`. The caller has made room. */
export function writeByHost(text: string, units: number, pos: number, entry: Entry): number {
  const out = output;
  const room = units * MAX_BYTES_PER_UNIT;
  const last = text.charCodeAt(units - 1);
  const end = convert(text, units, out, pos + 1, room);
  const length = end - pos - 1;
  const isPlausible = length >= units && length <= room && out[end - 1] === (last < 0x80 ? last : 0x80 | (last & 0x3f));
  const mayBeReplaced = length > units && (!replacesSilently || entry.encoder);
  if (!isPlausible || (mayBeReplaced && holdsReplacement(out, pos + 1, end)))
    return writeDoubtfulText(text, pos, entry);
  if (length > 0x7f) return closeLength(pos, 1, end);
  out[pos] = length;
  return end;
}

/** Writes a string field on a JIT, which compiles this by itself far better than inside the large loop. */
export function writeText(entry: Entry, value: unknown, pos: number): number {
  const tag = entry.tag;
  // biome-ignore lint/style/useTemplate: adding to "" spares V8 a slow lookup of `length`
  const text = typeof value === "string" ? "" + value : giveUp();
  const units = text.length;
  const room = units < inlineBelow ? MAX_FIELD_BYTES + units * MAX_BYTES_PER_UNIT : MAX_FIELD_BYTES;
  const out = pos + room > capacity ? grow(pos, room) : output;
  if (tag < 0x80) out[pos++] = tag;
  else pos = writeVarint(out, pos, tag | 0, 0);
  if (units >= inlineBelow) return writeAnyText(text, units, pos, entry);
  const { charCodeAt } = String.prototype;
  const start = pos + 1;
  let end = start + units;
  let index = 0;
  // Four at a time gains a sixth on Chromium's URLs and dates.
  for (; index + 3 < units; index += 4) {
    const a = charCodeAt.call(text, index);
    const b = charCodeAt.call(text, index + 1);
    const c = charCodeAt.call(text, index + 2);
    const d = charCodeAt.call(text, index + 3);
    if ((a | b | c | d) > 0x7f) break;
    const at = start + index;
    out[at] = a;
    out[at + 1] = b;
    out[at + 2] = c;
    out[at + 3] = d;
  }
  for (; index < units; index++) {
    const unit = charCodeAt.call(text, index);
    if (unit > 0x7f) {
      end = (encoder as Utf8Encoder).loop(text, index, units, out, start + index);
      if (end < 0) return writeDoubtfulText(text, pos, entry);
      break;
    }
    out[start + index] = unit;
  }
  if (end - start > 0x7f) return closeLength(pos, 1, end);
  out[pos] = end - start;
  return end;
}
