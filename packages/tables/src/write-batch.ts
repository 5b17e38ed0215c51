// Hot: encodes many short strings with one native call. On Hermes that costs as much as two strings do in a loop.

import { toWellFormed } from "@protobuf-ts-codecs/utf8";
import { assembleEncoder, MAX_BYTES_PER_UNIT, type Utf8Encoder } from "@protobuf-ts-codecs/utf8/internal";
import { BATCH_STRINGS, LIST, MAX_BATCHED_UNITS, MAX_DEPTH, MESSAGE, ONEOF, SINGLE, STRING } from "./constants.ts";
import { giveUp } from "./give-up.ts";
import type { Entry, Message, Table } from "./layout.ts";
import { eachMarked, MARK } from "./marked-pieces.ts";
import { output } from "./write-output.ts";

/** A string of the batches. Undefined for one that must be written by itself, whose place in the bytes is passed over. */
export type Batched = string | undefined;

function collectMap(map: Message, table: Table, texts: string[], depth: number): void {
  const hasTextKeys = table.entries[0].kind <= STRING;
  const { kind, inner } = table.entries[1];
  const keys = Object.keys(map);
  for (let index = 0, count = keys.length; index < count; index++) {
    const key = keys[index];
    if (hasTextKeys && key.length <= MAX_BATCHED_UNITS) texts.push(key);
    if (kind > MESSAGE) continue;
    const value = map[key];
    if (inner) collectTexts(value, inner, texts, depth + 1);
    else if (typeof value === "string" && value.length <= MAX_BATCHED_UNITS) texts.push(value);
  }
}

/** Lists the short strings in the order in which the writing loop should meet them. That loop checks each. */
export function collectTexts(message: Message, table: Table, texts: string[], depth: number): void {
  if (depth > MAX_DEPTH || !(table.isFilled || table.check())) giveUp();
  const entries = table.textEntries;
  for (let index = 0, count = entries.length; index < count; index++) {
    const entry: Entry = entries[index];
    const { cardinality, inner } = entry;
    let value = message[entry.property];
    if (cardinality <= ONEOF) {
      if (cardinality > SINGLE) {
        if (value.oneofKind !== entry.name) continue;
        value = value[entry.name];
      }
      if (value === entry.absent) continue;
      if (inner) collectTexts(value, inner, texts, depth + 1);
      else if (typeof value === "string" && value.length <= MAX_BATCHED_UNITS) texts.push(value);
    } else if (cardinality <= LIST) {
      if (!Array.isArray(value)) giveUp();
      for (let item = 0, items = value.length; item < items; item++) {
        const each = value[item];
        if (inner) collectTexts(each, inner, texts, depth + 1);
        else if (typeof each !== "string") giveUp();
        else if (each.length <= MAX_BATCHED_UNITS) texts.push(each);
      }
    } else {
      collectMap(value, inner as Table, texts, depth);
    }
  }
}

let callsEncoder: Utf8Encoder | undefined;
/** The call's route under `"replace"`, so that no string can stop a batch. */
let replacing: Utf8Encoder;
/** Whether U+FFFD is what every string of the message is to get for a lone surrogate, with no one to tell. */
let mayReplace = false;

export function useBatchEncoder(by: Utf8Encoder, replacesSilently: boolean): void {
  if (by !== callsEncoder) replacing = assembleEncoder(by.route, { invalid: "replace" });
  callsEncoder = by;
  mayReplace = replacesSilently;
}

function encodeJoined(joined: string): number {
  const units = joined.length;
  const end = replacing.write(joined, units, output, 0, units * MAX_BYTES_PER_UNIT);
  output[end < 0 ? giveUp() : end] = 0;
  return end;
}

/** Takes each string that has a lone surrogate, or U+FFFD, out of `texts`, where the batch starts at `from`. */
function takeOutIllFormed(batch: string[], joined: string, texts: Batched[], from: number): void {
  const marked = toWellFormed(joined);
  eachMarked(batch, marked, marked.indexOf(MARK), (index) => {
    texts[from + index] = undefined;
  });
}

/** Encodes the batch with each string that holds a 0 left empty, and takes those out of `texts`. */
function encodeWithoutZeros(batch: string[], texts: Batched[], from: number): void {
  const kept = batch.map((text, index) => {
    if (!text.includes("\0")) return text;
    texts[from + index] = undefined;
    return "";
  });
  encodeBatch(kept, kept.join("\0"), texts, from);
}

/** Puts the batch's bytes at the start of the output, with a 0 after each string. `joined` is its text in that form. */
export function encodeBatch(batch: string[], joined: string, texts: Batched[], from: number): void {
  // In ASCII each string ends where its length says, whatever it holds.
  if (encodeJoined(joined) <= joined.length) return;
  if ("".concat.apply("", batch).includes("\0")) encodeWithoutZeros(batch, texts, from);
  else if (!mayReplace) takeOutIllFormed(batch, joined, texts, from);
}

export function batchAt(texts: Batched[], from: number): string[] {
  return (texts.length > BATCH_STRINGS ? texts.slice(from, from + BATCH_STRINGS) : texts) as string[];
}
