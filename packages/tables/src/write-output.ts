// Hot: the buffer that a table writes into, and the values that make their own room in it.

import { MAX_MESSAGE_BYTES } from "@protobuf-ts-codecs/wire";
import { enlarge, putPrefix, release } from "@protobuf-ts-codecs/writer/internal";
import { DOUBLE, FLOAT, LAST_LONG, MAX_FIELD_BYTES, UINT32 } from "./constants.ts";
import { giveUp } from "./give-up.ts";
import type { Entry } from "./layout.ts";
import { forgetView, viewOf, writeNumber, writeVarint } from "./write-number.ts";

const imported = { enlarge, release, putPrefix };

const noOutput = /* @__PURE__ */ new Uint8Array(0);

/** The batch's text comes first, and the message after it, since `copyWithin` needs one buffer. */
export let output: Uint8Array = noOutput;
export let capacity = 0;
/** No `bytes` value reaches past this, nor any part that was left behind when one moved. */
let bytesEnd = 0;

export function releaseOutput(): void {
  imported.release(output, capacity, bytesEnd);
  output = noOutput;
  capacity = bytesEnd = 0;
  forgetView();
}

export function grow(pos: number, room: number): Uint8Array {
  if (pos + room > MAX_MESSAGE_BYTES) giveUp();
  output = imported.enlarge(output, pos, pos + room);
  capacity = output.length;
  forgetView();
  return output;
}

/** Puts the length before what was written from `prefixAt + reserved` to `pos`, and returns the new end. */
export function closeLength(prefixAt: number, reserved: number, pos: number): number {
  const length = pos - prefixAt - reserved;
  if (reserved === 2 && length > 0x7f && length < 0x4000) {
    output[prefixAt] = length | 0x80;
    output[prefixAt + 1] = length >> 7;
    return pos;
  }
  const buffer = pos + MAX_FIELD_BYTES > capacity ? grow(pos, MAX_FIELD_BYTES) : output;
  const end = imported.putPrefix(buffer, prefixAt, reserved, length);
  if (bytesEnd > prefixAt && bytesEnd < end) bytesEnd = end;
  return end;
}

export function writeRaw(bytes: Uint8Array, pos: number, hasPrefix: boolean): number {
  if (bytes[Symbol.toStringTag] !== "Uint8Array") giveUp();
  const length = bytes.length;
  if (pos + MAX_FIELD_BYTES + length > capacity) grow(pos, MAX_FIELD_BYTES + length);
  if (hasPrefix) pos = writeVarint(output, pos, length, 0);
  // This throws for a view that has lost its memory.
  output.set(bytes, pos);
  const end = pos + length;
  if (bytesEnd < end) bytesEnd = end;
  return end;
}

/** The common values go inline, since the calls in `writeNumber` take a third of the time on Hermes. */
export function writePacked(list: unknown[], entry: Entry, pos: number): number {
  const { kind } = entry;
  let out = output;
  let view = kind > LAST_LONG && kind <= FLOAT && viewOf(out);
  for (let index = 0, count = list.length; index < count; index++) {
    const value = list[index];
    if (pos + MAX_FIELD_BYTES > capacity) {
      out = grow(pos, MAX_FIELD_BYTES);
      view &&= viewOf(out);
    }
    if (kind <= UINT32 && typeof value === "number" && (value & 0x7fffffff) === value) {
      let rest = value;
      for (; rest > 0x7f; rest >>= 7) out[pos++] = rest | 0x80;
      out[pos++] = rest;
    } else if (!(view && typeof value === "number" && value < 3e38 && value > -3e38)) {
      pos = writeNumber(out, pos, value, entry);
    } else if (kind <= DOUBLE) {
      view.setFloat64(pos, value, true);
      pos += 8;
    } else {
      view.setFloat32(pos, value, true);
      pos += 4;
    }
  }
  return pos;
}
