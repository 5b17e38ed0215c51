// Hot: reads a message by its table, in one loop. Its state is in variables of this file, which
// Hermes reads several times faster than an object's properties. A call costs there too, so the loop
// has the common cases inline.

import { UnknownFieldHandler } from "@protobuf-ts/runtime";
import { Reader } from "@protobuf-ts-codecs/reader/internal";
import type { Decoder, Watch } from "@protobuf-ts-codecs/utf8/internal";
import { defineProtoKey, MAX_MESSAGE_BYTES } from "@protobuf-ts-codecs/wire";
import {
  BOOL,
  BYTES,
  KEY_TAG,
  LAST_WITH_LENGTH,
  LIST,
  MAP,
  MAX_BATCHED_BYTES,
  MAX_DEPTH,
  MAX_INDEXED_TAG,
  MESSAGE,
  ONEOF,
  SINGLE,
  STRING,
  UINT32,
  VALUE_TAG,
} from "./constants.ts";
import { defaultOf } from "./entry.ts";
import { giveUp } from "./give-up.ts";
import type { Entry, Message, Table } from "./layout.ts";
import { type Piece, readBatch } from "./read-batch.ts";
import { forgetInput, numberEnd, readNumber, readPacked, readPrefix } from "./read-number.ts";
import {
  decoder,
  forgetText,
  readDoubtfulText,
  readingWatch,
  readLeftOutText,
  readLegacyText,
  readLongText,
  readShort,
  readsByHost,
  readsFieldCodecs,
  shortBelow,
  useDecoder,
} from "./read-text.ts";
import { checkOnce, nextCall } from "./table.ts";
import { replacedHandler } from "./unknown-field-handler.ts";

/** Set while a call is reading. */
let input: Uint8Array | undefined;
let unknownFields: unknown;
/** Passes over unknown fields. */
let skipper: Reader | undefined;
let pieces: Piece[];
let nextPiece = 0;
/** Strings of fewer bytes are among `pieces`. 0 where there is no batch. */
let batchedBelow = 0;
let readCall = 0;

const NO_PIECES: Piece[] = [];

/** For a string that the batch left out, or that a fast path gave up on. */
function readOtherText(bytes: Uint8Array, start: number, end: number, entry: Entry): string {
  return (end - start < batchedBelow ? readLeftOutText : readDoubtfulText)(bytes, start, end, entry.decoder || decoder);
}

function readText(bytes: Uint8Array, start: number, end: number, entry: Entry): string {
  const length = end - start;
  const text =
    length < batchedBelow
      ? pieces[nextPiece++]
      : length < shortBelow
        ? readShort(bytes, start, end)
        : readLongText(bytes, start, end, entry);
  return text === undefined ? readOtherText(bytes, start, end, entry) : text;
}

function readUnknown(bytes: Uint8Array, tagAt: number, table: Table, message: Message): number {
  skipper ||= new Reader(bytes, decoder);
  skipper.pos = tagAt;
  const [fieldNumber, wireType] = skipper.tag();
  if (table.fieldNumbers.has(fieldNumber) || !table.type || typeof unknownFields !== "boolean") giveUp();
  const data = skipper.skip(wireType);
  if (unknownFields) {
    if (!table.isOfOurRuntime || replacedHandler(false)) giveUp();
    UnknownFieldHandler.onRead(table.type.typeName, message, fieldNumber, wireType, data);
  }
  return skipper.pos;
}

function defaultIn(entry: Entry): unknown {
  if (!entry.inner) return defaultOf(entry);
  checkOnce(entry.inner, false);
  return readFields(input as Uint8Array, 0, 0, entry.inner, undefined, 0);
}

/** Reads the map's entry from `start` to `pos`, and those in a row after it. Returns where they end. */
function readPairs(
  bytes: Uint8Array,
  start: number,
  pos: number,
  end: number,
  entry: Entry,
  map: Message,
  depth: number,
): number {
  const table = entry.inner as Table;
  const { isTextPair, entries } = table;
  const tag = entry.tag;
  for (;;) {
    const keyEnd = start + 2 + bytes[start + 1];
    let key: string;
    let value: unknown;
    // The usual entry: a short key and then a short value, with nothing else.
    if (
      isTextPair &&
      bytes[start] === KEY_TAG &&
      bytes[keyEnd] === VALUE_TAG &&
      (bytes[start + 1] | bytes[keyEnd + 1]) < 0x80 &&
      keyEnd + 2 + bytes[keyEnd + 1] === pos
    ) {
      key = readText(bytes, start + 2, keyEnd, entry);
      value = readText(bytes, keyEnd + 2, pos, entry);
    } else {
      const pair = readFields(bytes, start, pos, table, { key: undefined, value: undefined }, depth);
      key = pair.key ?? defaultIn(entries[0]);
      value = pair.value ?? defaultIn(entries[1]);
    }
    if (key !== "__proto__") map[key] = value;
    else defineProtoKey(map, value, entries[1].inner?.type);
    if (!(pos < end && tag < 0x80 && bytes[pos] === tag && bytes[pos + 1] < 0x80)) return pos;
    start = pos + 2;
    pos = start + bytes[pos + 1];
    if (pos > end) giveUp();
  }
}

/** What a message that occurs again merges into. */
function earlierValue(table: Table, entry: Entry, message: Message): Message | undefined {
  // In a map's entry, the later value replaces the earlier one.
  return table.type && (entry.cardinality <= SINGLE ? message : message[entry.property])[entry.name];
}

function putChoice(message: Message, entry: Entry, value: unknown): void {
  const choice: Message = { oneofKind: entry.name };
  choice[entry.name] = value;
  message[entry.property] = choice;
}

function putDefaults(message: Message, defaults: unknown[], from: number, to: number): void {
  for (let index = from; index < to; index += 2) {
    const value = defaults[index + 1];
    message[defaults[index] as string] = typeof value === "function" ? value() : value;
  }
}

/** Merges into `earlier`, or makes a new message. */
function readFields(
  bytes: Uint8Array,
  pos: number,
  end: number,
  table: Table,
  earlier: Message | undefined,
  depth: number,
): Message {
  const message = earlier || table.creator.create();
  const byTag = table.byTag;
  const defaultsEnd = earlier ? 0 : table.defaultsEnd;
  let nextDefault = 0;
  while (pos < end) {
    // The tag, and its entry.
    const tagAt = pos;
    let tag = bytes[pos++];
    if (tag > 0x7f) {
      const second = bytes[pos++];
      tag = second < 0x80 ? (tag & 0x7f) | (second << 7) : readPrefix(bytes, tagAt);
      if (second > 0x7f) pos = numberEnd;
    }
    const entry = tag > MAX_INDEXED_TAG ? table.byHighTag.get(tag) : byTag[tag];
    if (!entry) {
      pos = readUnknown(bytes, tagAt, table, message);
      continue;
    }
    const { kind, cardinality } = entry;

    // Code for size gets its defaults as late as their order allows, so that a field which is read is stored once.
    if (nextDefault < defaultsEnd && nextDefault <= entry.defaultAt) {
      const { defaultAt } = entry;
      const to = cardinality <= SINGLE ? defaultAt : defaultAt + 2;
      if (nextDefault < to) putDefaults(message, table.defaults, nextDefault, to);
      nextDefault = defaultAt + 2;
    }

    let first = bytes[pos];
    let value: unknown;
    if (kind <= LAST_WITH_LENGTH || cardinality > MAP) {
      // A value with a length, which `first` becomes.
      let start = pos + 1;
      if (first > 0x7f) {
        const second = bytes[start++];
        first = second < 0x80 ? (first & 0x7f) | (second << 7) : readPrefix(bytes, pos);
        if (second > 0x7f) start = numberEnd;
      }
      pos = start + first;
      if (!(pos <= end)) giveUp();
      if (kind <= STRING) {
        // A string. This is `readText`, without the call.
        value =
          first < batchedBelow
            ? pieces[nextPiece++]
            : first < shortBelow
              ? readShort(bytes, start, pos)
              : readLongText(bytes, start, pos, entry);
        if (value === undefined) value = readOtherText(bytes, start, pos, entry);
        if (cardinality > ONEOF) {
          // A list's strings come in a row, and need no look at the table.
          const list = message[entry.name];
          list.push(value);
          while (pos < end && bytes[pos] === tag && tag < 0x80) {
            first = bytes[pos + 1];
            start = pos + 2;
            if (!(first < 0x80 && start + first <= end)) break;
            pos = start + first;
            value =
              batchedBelow > 0
                ? pieces[nextPiece++]
                : first < shortBelow
                  ? readShort(bytes, start, pos)
                  : readLongText(bytes, start, pos, entry);
            list.push(value === undefined ? readOtherText(bytes, start, pos, entry) : value);
          }
          continue;
        }
      } else if (kind <= MESSAGE) {
        // A map's entries, or a message.
        if (cardinality > LIST) {
          pos = readPairs(bytes, start, pos, end, entry, message[entry.name], depth);
          continue;
        }
        const inner = entry.inner as Table;
        if (depth >= MAX_DEPTH) giveUp();
        if (inner.checkedIn !== readCall) checkOnce(inner, false);
        const target = cardinality <= ONEOF ? earlierValue(table, entry, message) : undefined;
        value = readFields(bytes, start, pos, inner, target, depth + 1);
      } else if (kind <= LAST_WITH_LENGTH) {
        value = kind <= BYTES ? bytes.subarray(start, pos) : readLegacyText(bytes, start, pos, entry);
      } else {
        readPacked(bytes, start, pos, entry, message[entry.name]);
        continue;
      }
    } else if (first < 0x80 && kind <= BOOL) {
      // An integer or a flag of one byte.
      value = kind <= UINT32 ? first : first > 0;
      pos++;
    } else if (kind <= UINT32 && bytes[pos + 1] < 0x80) {
      // An integer of two.
      value = (first & 0x7f) | (bytes[pos + 1] << 7);
      pos += 2;
    } else {
      value = readNumber(bytes, pos, entry);
      pos = numberEnd;
    }

    if (cardinality <= SINGLE) message[entry.name] = value;
    else if (cardinality <= ONEOF) putChoice(message, entry, value);
    else message[entry.name].push(value);
  }
  if (pos > end) giveUp();
  if (nextDefault < defaultsEnd) putDefaults(message, table.defaults, nextDefault, defaultsEnd);
  return message;
}

/** Returns undefined, having had no effect, for anything but ordinary data. The table must have passed `canRead`. */
export function readByTable(
  table: Table,
  bytes: Uint8Array,
  by: Decoder,
  readUnknownField: unknown,
  batchFrom: number,
  textWatch: Watch | undefined,
): Message | undefined {
  // Empty bytes may be detached ones, which only the reader can tell.
  const length = bytes?.[Symbol.toStringTag] === "Uint8Array" ? bytes.length : 0;
  if (input || length < 1 || length > MAX_MESSAGE_BYTES) return undefined;
  input = bytes;
  unknownFields = readUnknownField;
  let message: Message | undefined;
  try {
    const { hasFieldCodecs } = table;
    if (by !== decoder || textWatch !== readingWatch || hasFieldCodecs !== readsFieldCodecs)
      useDecoder(by, hasFieldCodecs, textWatch);
    readCall = nextCall();
    const batch = length >= batchFrom && readsByHost && readBatch(bytes, length, table);
    pieces = batch || NO_PIECES;
    batchedBelow = batch ? MAX_BATCHED_BYTES + 1 : 0;
    nextPiece = 0;
    const read = readFields(bytes, 0, length, table, undefined, 0);
    // Otherwise the two passes met different strings, and the texts may be in the wrong fields.
    if (nextPiece === pieces.length) message = read;
  } catch {
    // The generated code will meet the same problem, and say what it is.
  }
  input = skipper = undefined;
  pieces = NO_PIECES;
  forgetText();
  forgetInput();
  return message;
}
