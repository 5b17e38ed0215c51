// The numbers that the reading loop doesn't take inline. Each read leaves its end in `numberEnd`.

import { LongType, PbLong, PbULong } from "@protobuf-ts/runtime";
import { toBigInt } from "./bigint.ts";
import {
  BOOL,
  DOUBLE,
  FIXED32,
  FIXED64,
  FLOAT,
  INT32,
  LAST_32_BIT_VARINT,
  LAST_LONG,
  LAST_VARINT,
  LONG_AS_BIGINT,
  LONG_AS_STRING,
  UINT32,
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
    return longType <= LONG_AS_BIGINT ? toBigInt(value) : longType <= LONG_AS_STRING ? `${value}` : value;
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
  if (kind <= LAST_VARINT) {
    const low = readVarint(bytes, pos);
    if (kind <= INT32) return low;
    if (kind <= UINT32) return low >>> 0;
    if (kind <= BOOL) return (low | high) !== 0;
    if (kind <= LAST_32_BIT_VARINT) return (low >>> 1) ^ -(low & 1);
    if (kind <= UINT64) return toLong(low, high, entry);
    const sign = -(low & 1);
    return toLong(((low >>> 1) | (high << 31)) ^ sign, (high >>> 1) ^ sign, entry);
  }
  const view = inputView || makeView(bytes);
  numberEnd = pos + (kind <= DOUBLE ? 8 : 4);
  if (kind <= LAST_LONG) return toLong(view.getInt32(pos, true), view.getInt32(pos + 4, true), entry);
  if (kind <= DOUBLE) return view.getFloat64(pos, true);
  if (kind <= FLOAT) return view.getFloat32(pos, true);
  return kind <= FIXED32 ? view.getUint32(pos, true) : view.getInt32(pos, true);
}

/** The common types have a loop each, since a call for each value would put Hermes behind stock. */
export function readPacked(bytes: Uint8Array, pos: number, end: number, entry: Entry, list: unknown[]): void {
  const kind = entry.kind;
  if (kind > LAST_LONG) {
    const view = inputView || makeView(bytes);
    if (kind <= DOUBLE) for (; pos < end; pos += 8) list.push(view.getFloat64(pos, true));
    else if (kind <= FLOAT) for (; pos < end; pos += 4) list.push(view.getFloat32(pos, true));
    else if (kind > FIXED32) for (; pos < end; pos += 4) list.push(view.getInt32(pos, true));
    else for (; pos < end; pos += 4) list.push(view.getUint32(pos, true));
  }
  const isShort = kind <= LAST_32_BIT_VARINT && kind !== BOOL;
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
    list.push(kind <= INT32 ? low : kind <= UINT32 ? low >>> 0 : (low >>> 1) ^ -(low & 1));
  }
  if (pos > end) giveUp();
}
