// Hot: writes a message by its table, in one loop. Its state is in variables of this file, which
// Hermes reads several times faster than an object's properties. A call costs there too, so the loop
// has the common cases inline.

import { UnknownFieldHandler } from "@protobuf-ts/runtime";
import {
  type CopyOut,
  type Encoder,
  MAX_BYTES_PER_UNIT,
  type Utf8Encoder,
  type Watch,
} from "@protobuf-ts-codecs/utf8/internal";
import { Writer } from "@protobuf-ts-codecs/writer/internal";
import {
  BATCH_STRINGS,
  BOOL,
  BYTES,
  LAST_WITH_LENGTH,
  LIST,
  MAP,
  MAX_BATCHED_UNITS,
  MAX_DEPTH,
  MAX_FIELD_BYTES,
  MESSAGE,
  ONEOF,
  SINGLE,
  STRING,
  UINT32,
} from "./constants.ts";
import { isLong, NOTHING } from "./entry.ts";
import { giveUp } from "./give-up.ts";
import type { Entry, Message, Table } from "./layout.ts";
import { checkOnce, nextCall } from "./table.ts";
import type { TableTuning } from "./tuning.ts";
import { type Batched, batchAt, collectTexts, encodeBatch, useBatchEncoder } from "./write-batch.ts";
import { writeNumber, writeVarint } from "./write-number.ts";
import { capacity, closeLength, grow, output, releaseOutput, writePacked, writeRaw } from "./write-output.ts";
import {
  directBelow,
  encoder,
  inlineBelow,
  replacesSilently,
  tuningInUse,
  useEncoder,
  usesHost,
  writeAnyText,
  writeByHost,
  writeDoubtfulText,
  writeText,
  writingWatch,
} from "./write-text.ts";

const UNKNOWN_FIELDS = /* @__PURE__ */ Symbol.for("protobuf-ts/unknown");

/** Hermes saves the call to `writeText`, and a batch has no use for it. */
let writesByCall = false;
let keepsUnknownFields = true;
/** Not 0 while a call is writing. A getter may start another, which the generated code then takes. */
let writeCall = 0;
/** The strings of the batches, how many there are, how many have been written, and how many encoded. */
let texts: Batched[];
let textCount = 0;
let nextText = 0;
let encodedTexts = 0;
/** Where the next string's bytes are. */
let textAt = 0;
/** Hermes takes half as long to find these on an array as to run them. */
let copyWithin: Uint8Array["copyWithin"];
let indexOf: Uint8Array["indexOf"];

const NO_TEXTS: Batched[] = [];

function encodeNextBatch(): void {
  const batch = batchAt(texts, nextText);
  encodeBatch(batch, batch.join("\0"), texts, nextText);
  encodedTexts += BATCH_STRINGS;
  textAt = 0;
}

/** An object's keys are strings. Only the plain spelling of a number or a flag is ordinary. */
function keyValue(key: string, kind: number): unknown {
  if (kind <= LAST_WITH_LENGTH || isLong(kind)) return key;
  const value = kind === BOOL ? key === "true" : Number(key);
  return `${value}` === key ? value : giveUp();
}

/** Spares a map's strings an object and a pass through the large loop. */
function writePairedText(entry: Entry, value: unknown, pos: number): number {
  const text = typeof value === "string" ? value : giveUp();
  const units = text.length;
  if (units < inlineBelow || units >= directBelow) return writeText(entry, text, pos);
  const room = MAX_FIELD_BYTES + units * MAX_BYTES_PER_UNIT;
  (pos + room > capacity ? grow(pos, room) : output)[pos] = entry.tag;
  return writeByHost(text, units, pos + 1, entry);
}

function writePair(key: string, value: unknown, table: Table, pos: number, depth: number): number {
  const { entries } = table;
  const keyEntry = entries[0];
  if (writesByCall && table.isTextPair) return writeText(entries[1], value, writeText(keyEntry, key, pos));
  if (directBelow > 0 && textCount < 1 && table.isTextPair)
    return writePairedText(entries[1], value, writePairedText(keyEntry, key, pos));
  const kind = keyEntry.kind;
  return writeFields({ key: kind <= STRING ? key : keyValue(key, kind), value }, table, pos, depth);
}

function writeUnknown(message: Message, table: Table, pos: number): number {
  if (!table.isOfOurRuntime) giveUp();
  const writer = new Writer(encoder);
  UnknownFieldHandler.onWrite(table.type?.typeName as string, message, writer);
  return writeRaw(writer.finish(), pos, false);
}

/** Writes a length and a string that isn't next in the batch: a long one, an odd one, or a getter's second answer. */
function writeLoneText(text: string, units: number, pos: number, entry: Entry): number {
  if (nextText < textCount && texts[nextText] === undefined) {
    nextText++;
    textAt = indexOf.call(output, 0, textAt) + 1;
  }
  return units > MAX_BATCHED_UNITS ? writeAnyText(text, units, pos, entry) : writeDoubtfulText(text, pos, entry);
}

/** For a field whose codec isn't UTF-8. */
function writeOtherText(value: unknown, pos: number, entry: Entry): number {
  return typeof value === "string" ? writeAnyText(value, value.length, pos, entry) : giveUp();
}

function writeFields(message: Message, table: Table, pos: number, depth: number): number {
  const entries = table.entries;
  for (let index = 0, fields = entries.length; index < fields; index++) {
    const entry = entries[index];
    let value = message[entry.property];
    if (value === entry.absent) continue;
    const { kind, cardinality, tag } = entry;

    // What the field holds: one value, or `count` of them in `list`, which for a map has its keys.
    let list: unknown[] | undefined;
    let map: Message | undefined;
    let count = 1;
    if (cardinality > ONEOF) {
      if (cardinality > LIST && cardinality <= MAP) {
        map = typeof value === "object" ? value : giveUp();
        value = Object.keys(value);
      } else if (!Array.isArray(value)) {
        giveUp();
      }
      count = value.length;
      if (count < 1) continue;
      if (cardinality <= MAP) list = value;
      else count = 1;
    } else if (cardinality > SINGLE) {
      if (value.oneofKind !== entry.name) continue;
      value = value[entry.name];
    } else if (kind > MESSAGE && kind <= BYTES && isLeftOut(value, entry, table)) {
      continue;
    }

    // Strings.
    if (kind <= STRING) {
      for (let item = 0; item < count; item++) {
        if (cardinality > ONEOF) value = (list as unknown[])[item];
        if (writesByCall) {
          pos = writeText(entry, value, pos);
          continue;
        }
        const units = typeof value === "string" ? value.length : giveUp();
        const room = units > MAX_BATCHED_UNITS ? MAX_FIELD_BYTES : MAX_FIELD_BYTES + units * MAX_BYTES_PER_UNIT;
        const out = pos + room > capacity ? grow(pos, room) : output;
        if (tag < 0x80) out[pos++] = tag;
        else pos = writeVarint(out, pos, tag | 0, 0);
        if (nextText < textCount) {
          // From the batch.
          if (nextText >= encodedTexts) encodeNextBatch();
          if (texts[nextText] !== value) {
            pos = writeLoneText(value, units, pos, entry);
            continue;
          }
          const start = textAt;
          const end = out[start + units] > 0 ? indexOf.call(out, 0, start + units) : start + units;
          const length = end - start;
          nextText++;
          textAt = end + 1;
          if (length > 0x7f) out[pos++] = length | 0x80;
          out[pos++] = length > 0x7f ? length >> 7 : length;
          copyWithin.call(out, pos, start, end);
          pos += length;
          continue;
        }
        if (units >= inlineBelow) {
          pos = units < directBelow ? writeByHost(value, units, pos, entry) : writeAnyText(value, units, pos, entry);
          continue;
        }
        // Short text with no batch, by a loop.
        let end = pos + 1;
        let done = 0;
        for (; done < units; done++) {
          const unit = value.charCodeAt(done);
          if (unit > 0x7f) break;
          out[end++] = unit;
        }
        if (done < units) end = (encoder as Utf8Encoder).loop(value, done, units, out, end);
        if (end < 0) {
          pos = writeDoubtfulText(value, pos, entry);
        } else if (end - pos > 0x80) {
          pos = closeLength(pos, 1, end);
        } else {
          out[pos] = end - pos - 1;
          pos = end;
        }
      }
      continue;
    }

    // All else.
    for (let item = 0; item < count; item++) {
      if (list) value = list[item];
      const out = pos + MAX_FIELD_BYTES > capacity ? grow(pos, MAX_FIELD_BYTES) : output;
      if (tag < 0x80) out[pos++] = tag;
      else pos = writeVarint(out, pos, tag | 0, 0);
      if (kind <= MESSAGE || cardinality > MAP) {
        // A packed list, a map's entry or a message, and then its length.
        const prefixAt = pos;
        const { inner, prefixBytes } = entry;
        if (!inner) {
          pos = writePacked(value, entry, pos + prefixBytes);
        } else if (map) {
          pos = writePair(value, map[value], inner, pos + prefixBytes, depth);
        } else {
          if (typeof value !== "object" || !value || depth >= MAX_DEPTH) giveUp();
          if (inner.checkedIn !== writeCall) checkOnce(inner, true);
          pos = writeFields(value, inner, pos + prefixBytes, depth + 1);
        }
        const length = pos - prefixAt - prefixBytes;
        if (length < 0x80 && prefixBytes < 2) {
          output[prefixAt] = length;
        } else {
          pos = closeLength(prefixAt, prefixBytes, pos);
          entry.prefixBytes = pos - prefixAt - length;
        }
      } else if (kind <= LAST_WITH_LENGTH) {
        pos = kind <= BYTES ? writeRaw(value, pos, true) : writeOtherText(value, pos, entry);
      } else if (kind <= UINT32 && typeof value === "number" && (value & 0x3fff) === value) {
        // An integer of one byte or two.
        if (value > 0x7f) out[pos++] = value | 0x80;
        out[pos++] = value > 0x7f ? value >> 7 : value;
      } else if (kind > UINT32 && kind <= BOOL && value === true) {
        out[pos++] = 1;
      } else {
        pos = writeNumber(out, pos, value, entry);
      }
    }
  }
  return message[UNKNOWN_FIELDS] && keepsUnknownFields ? writeUnknown(message, table, pos) : pos;
}

/** Empty bytes aren't written, unless they are optional or a map's value. */
function isLeftOut(bytes: Uint8Array, entry: Entry, table: Table): boolean {
  return entry.absent === NOTHING && table.type !== undefined && bytes.length === 0 && bytes.byteLength === 0;
}

/** Encodes the first batch, if a batch pays, and returns where the message starts. */
function startBatches(message: Message, table: Table, batchFrom: number): number {
  const found: string[] = [];
  collectTexts(message, table, found, 0);
  const count = found.length;
  if (count < batchFrom) return 0;
  const batch = batchAt(found, 0);
  const joined = batch.join("\0");
  const units = count > BATCH_STRINGS ? BATCH_STRINGS * (MAX_BATCHED_UNITS + 1) : joined.length + 1;
  ({ copyWithin, indexOf } = grow(0, units * MAX_BYTES_PER_UNIT));
  useBatchEncoder(encoder as Utf8Encoder, replacesSilently && !table.hasFieldCodecs);
  encodeBatch(batch, joined, found, 0);
  texts = found;
  textCount = count;
  encodedTexts = BATCH_STRINGS;
  textAt = 0;
  return units * MAX_BYTES_PER_UNIT;
}

/** Returns undefined, having had no effect, for anything but an ordinary message. The table must have passed `canWrite`. */
export function writeByTable(
  table: Table,
  message: Message,
  by: Encoder,
  copyOut: CopyOut | undefined,
  writeUnknownFields: boolean,
  tuning: TableTuning,
  textWatch: Watch | undefined,
): Uint8Array | undefined {
  if (writeCall || typeof message !== "object") return undefined;
  writeCall = nextCall();
  keepsUnknownFields = writeUnknownFields;
  let bytes: Uint8Array | undefined;
  try {
    if (by !== encoder || tuning !== tuningInUse || textWatch !== writingWatch) useEncoder(by, tuning, textWatch);
    const batchFrom = tuning.batchStringsFrom;
    const isBatching = batchFrom <= BATCH_STRINGS && usesHost && table.lastBytes >= tuning.batchAfterBytes;
    const start = isBatching ? startBatches(message, table, batchFrom) : 0;
    writesByCall = !tuning.isInterpreted && textCount < 1;
    const end = writeFields(message, table, start, 0);
    table.lastBytes = end - start;
    bytes = copyOut ? copyOut(output, start, end) : output.slice(start, end);
  } catch {
    // The generated code will meet the same problem, and say what it is.
  }
  texts = NO_TEXTS;
  writeCall = nextText = textCount = 0;
  releaseOutput();
  return bytes;
}
