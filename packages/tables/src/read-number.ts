// The numbers that the reading loop doesn't take inline. Each read leaves its end in `numberEnd`.

import { LongType, PbLong, PbULong } from "@protobuf-ts/runtime";
import { toBigInt } from "./bigint.ts";
import {
  BOOL,
  FIXED64,
  PAST_BIGINT,
  PAST_BOOL,
  PAST_DOUBLE,
  PAST_FIXED32,
  PAST_FLOAT,
  PAST_INT32,
  PAST_LONG_STRING,
  PAST_LONGS,
  PAST_PLAIN_INTS,
  PAST_PLAIN_LONGS,
  PAST_SHORT_VARINTS,
  PAST_VARINTS,
  UINT64,
} from "./constants.ts";
import { giveUp } from "./give-up.ts";
import type { Entry } from "./layout.ts";

export let numberEnd = 0;
/** The upper 32 bits of the last varint. */
let high = 0;
let inputView: DataView | undefined;

export function forgetInput(): void {
  inputView = undefined;
}

function makeView(bytes: Uint8Array): DataView {
  inputView = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return inputView;
}

/** Returns the lower 32 bits, signed. */
function readVarint(bytes: Uint8Array, pos: number): number {
  let byte = bytes[pos++];
  let low = byte & 0x7f;
  let shift = 7;
  for (; byte > 0x7f && shift < 29; shift += 7) {
    byte = bytes[pos++];
    low |= (byte & 0x7f) << shift;
  }
  let upper = shift > 28 ? (byte & 0x7f) >> 4 : 0;
  for (shift = 3; byte > 0x7f; shift += 7) {
    if (shift > 31) giveUp();
    byte = bytes[pos++];
    upper |= (byte & 0x7f) << shift;
  }
  high = upper;
  numberEnd = pos;
  return low;
}

/** Reads a tag or a length. */
export function readPrefix(bytes: Uint8Array, pos: number): number {
  const value = readVarint(bytes, pos);
  if (high || numberEnd - pos > 5) giveUp();
  return value >>> 0;
}

function toLong(low: number, upper: number, { kind, longType }: Entry): unknown {
  const isUnsigned = kind === UINT64 || kind === FIXED64;
  // Under 2 ** 53 a number is exact, and far cheaper than the runtime's classes.
  if (upper < 0x200000 && upper > (isUnsigned ? -1 : -0x200000)) {
    const value = upper * 0x100000000 + (low >>> 0);
    return longType < PAST_BIGINT ? toBigInt(value) : longType < PAST_LONG_STRING ? `${value}` : value;
  }
  const long = isUnsigned ? new PbULong(low, upper) : new PbLong(low, upper);
  return longType === LongType.BIGINT
    ? long.toBigInt()
    : longType === LongType.NUMBER
      ? long.toNumber()
      : long.toString();
}

export function readNumber(bytes: Uint8Array, pos: number, entry: Entry): unknown {
  const kind = entry.kind;
  if (kind < PAST_VARINTS) {
    const low = readVarint(bytes, pos);
    if (kind < PAST_INT32) return low;
    if (kind < PAST_PLAIN_INTS) return low >>> 0;
    if (kind < PAST_BOOL) return (low | high) !== 0;
    if (kind < PAST_SHORT_VARINTS) return (low >>> 1) ^ -(low & 1);
    if (kind < PAST_PLAIN_LONGS) return toLong(low, high, entry);
    const sign = -(low & 1);
    return toLong(((low >>> 1) | (high << 31)) ^ sign, (high >>> 1) ^ sign, entry);
  }
  const view = inputView || makeView(bytes);
  numberEnd = pos + (kind < PAST_DOUBLE ? 8 : 4);
  if (kind < PAST_LONGS) return toLong(view.getInt32(pos, true), view.getInt32(pos + 4, true), entry);
  if (kind < PAST_DOUBLE) return view.getFloat64(pos, true);
  if (kind < PAST_FLOAT) return view.getFloat32(pos, true);
  return kind < PAST_FIXED32 ? view.getUint32(pos, true) : view.getInt32(pos, true);
}

/** The common types have a loop each, since a call for each value would put Hermes behind stock. */
export function readPacked(bytes: Uint8Array, pos: number, end: number, entry: Entry, list: unknown[]): void {
  const kind = entry.kind;
  if (kind >= PAST_LONGS) {
    const view = inputView || makeView(bytes);
    if (kind < PAST_DOUBLE) for (; pos < end; pos += 8) list.push(view.getFloat64(pos, true));
    else if (kind < PAST_FLOAT) for (; pos < end; pos += 4) list.push(view.getFloat32(pos, true));
    else if (kind >= PAST_FIXED32) for (; pos < end; pos += 4) list.push(view.getInt32(pos, true));
    else for (; pos < end; pos += 4) list.push(view.getUint32(pos, true));
  }
  const isShort = kind < PAST_SHORT_VARINTS && kind !== BOOL;
  while (pos < end) {
    if (!isShort) {
      list.push(readNumber(bytes, pos, entry));
      pos = numberEnd;
      continue;
    }
    let byte = bytes[pos++];
    let low = byte & 0x7f;
    for (let shift = 7; byte > 0x7f; shift += 7) {
      byte = bytes[pos++];
      if (shift < 32) low |= (byte & 0x7f) << shift;
      else if (shift > 63) giveUp();
    }
    list.push(kind < PAST_INT32 ? low : kind < PAST_PLAIN_INTS ? low >>> 0 : (low >>> 1) ^ -(low & 1));
  }
  if (pos > end) giveUp();
}
