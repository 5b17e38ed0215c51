// The numbers that the writing loop doesn't take inline. The caller has made room for them.

import { dataViewOf, split } from "@protobuf-ts-codecs/writer/internal";
import {
  BOOL,
  DOUBLE,
  FIXED64,
  FLOAT,
  INT32,
  LAST_32_BIT_VARINT,
  LAST_LONG,
  LAST_VARINT,
  LONG_AS_BIGINT,
  LONG_AS_STRING,
  SFIXED32,
  SINT32,
  UINT32,
  UINT64,
} from "./constants.ts";
import { giveUp } from "./give-up.ts";
import type { Entry } from "./layout.ts";

const imported = { dataViewOf, split };

const FLOAT32_MAX = 3.4028234663852886e38;

let outputView: DataView | undefined;

export function viewOf(out: Uint8Array): DataView {
  outputView ||= imported.dataViewOf(out);
  return outputView;
}

/** Whenever the output is another buffer. */
export function forgetView(): void {
  outputView = undefined;
}

/** Writes 64 bits, given as two halves. */
export function writeVarint(out: Uint8Array, pos: number, low: number, high: number): number {
  for (; high; high >>>= 7) {
    out[pos++] = low | 0x80;
    low = (low >>> 7) | (high << 25);
  }
  for (; low & ~0x7f; low >>>= 7) out[pos++] = low | 0x80;
  out[pos] = low;
  return pos + 1;
}

function writeLong(out: Uint8Array, pos: number, value: unknown, { kind, longType, absent }: Entry): number {
  const isOfItsType =
    longType <= LONG_AS_BIGINT
      ? typeof value === "bigint"
      : longType <= LONG_AS_STRING
        ? typeof value === "string"
        : typeof value === "number";
  if (!isOfItsType) giveUp();
  const halves = imported.split(value as string, kind === UINT64 || kind === FIXED64);
  const low = halves.getInt32(4);
  const high = halves.getInt32(0);
  // Code for size leaves out a zero however it is spelled, and code for speed doesn't.
  if (!(low | high) && absent === "0") giveUp();
  if (kind <= UINT64) return writeVarint(out, pos, low, high);
  const sign = high >> 31;
  if (kind <= LAST_VARINT) return writeVarint(out, pos, (low << 1) ^ sign, ((high << 1) | (low >>> 31)) ^ sign);
  const view = viewOf(out);
  view.setInt32(pos, low, true);
  view.setInt32(pos + 4, high, true);
  return pos + 8;
}

/** Returns the end. */
export function writeNumber(out: Uint8Array, pos: number, value: unknown, entry: Entry): number {
  const kind = entry.kind;
  if (kind > LAST_32_BIT_VARINT && kind <= LAST_LONG) return writeLong(out, pos, value, entry);
  if (typeof value !== "number") {
    if (kind !== BOOL || typeof value !== "boolean") giveUp();
    out[pos] = value ? 1 : 0;
    return pos + 1;
  }
  if (kind > LAST_LONG && kind <= FLOAT) {
    if (kind <= DOUBLE) {
      viewOf(out).setFloat64(pos, value, true);
      return pos + 8;
    }
    if ((value > FLOAT32_MAX || value < -FLOAT32_MAX) && Number.isFinite(value)) giveUp();
    viewOf(out).setFloat32(pos, value, true);
    return pos + 4;
  }
  const isSigned = kind === INT32 || kind === SINT32 || kind === SFIXED32;
  if ((isSigned ? value | 0 : value >>> 0) !== value || kind === BOOL) giveUp();
  if (kind <= UINT32) return writeVarint(out, pos, value | 0, value < 0 ? -1 : 0);
  if (kind <= LAST_32_BIT_VARINT) return writeVarint(out, pos, (value << 1) ^ (value >> 31), 0);
  viewOf(out).setInt32(pos, value, true);
  return pos + 4;
}
