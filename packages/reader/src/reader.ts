import { type IBinaryReader, PbLong, PbULong, type WireType } from "@protobuf-ts/runtime";
import { asBytes, type FieldSource, type ReadText, units, unitsToString } from "@protobuf-ts-codecs/utf8/internal";
import {
  BIT32,
  BIT64,
  END_GROUP,
  LENGTH_DELIMITED,
  MAX_GROUP_DEPTH,
  MAX_INLINE_BYTES,
  MAX_MESSAGE_BYTES,
  START_GROUP,
  VARINT,
} from "./constants.ts";
import { sharedTagPairs, type TagPair } from "./tag-pairs.ts";

/** Floats are put together here, since a DataView of the input costs more than a small message does. */
const floatBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

let tagPairs: TagPair[] | false | undefined;

function malformed(problem: string, offset: number): Error {
  return new Error(`${problem} at offset ${offset}`);
}

/** Reads the wire format straight from the input. Error messages start as stock's do. */
export class Reader implements IBinaryReader, FieldSource {
  pos: number;
  readonly len: number;
  private readonly input: Uint8Array;
  private readonly readText: ReadText;
  private lastTag: number;
  private lastTagEnd: number;
  /** The upper 32 bits of the last `varint()`. */
  private high: number;

  constructor(bytes: Uint8Array, readText: ReadText) {
    tagPairs ??= sharedTagPairs();
    this.input = asBytes(bytes);
    this.len = this.input.length;
    this.readText = readText;
    this.pos = this.lastTag = this.lastTagEnd = this.high = 0;
    if (this.len > MAX_MESSAGE_BYTES) throw new RangeError("The message is past protobuf's limit of 2 GiB");
  }

  fieldNumber(): number | undefined {
    return this.lastTag >>> 3 || undefined;
  }

  tag(): TagPair {
    const start = this.pos;
    let tag = this.input[start];
    const shared = tagPairs ? tagPairs[tag] : false;
    if (shared) {
      this.lastTag = tag;
      this.pos = this.lastTagEnd = start + 1;
      return shared;
    }
    // Past the end, `tag` is undefined and takes the long way to an error. The other methods rely on this too.
    if (tag < 0x80) {
      this.pos = start + 1;
    } else {
      tag = this.varint();
      if (this.high || this.pos - start > 5) throw malformed("illegal tag: overflows 32 bits", start);
    }
    const fieldNumber = tag >>> 3;
    const wireType = tag & 7;
    if (fieldNumber === 0 || wireType > BIT32) {
      throw malformed(`illegal tag: field no ${fieldNumber} wire type ${wireType}`, start);
    }
    this.lastTag = tag;
    this.lastTagEnd = this.pos;
    return [fieldNumber, wireType];
  }

  string(): string {
    const input = this.input;
    let start = this.pos;
    let end = input[start++];
    if (end < 0x80 && start + end <= this.len) {
      end += start;
    } else {
      end = this.length() + this.pos;
      start = this.pos;
    }
    this.pos = end;
    // Short ASCII is most strings, and the same to all our codecs. Reading it here gains 25% on Firefox.
    if (end - start <= MAX_INLINE_BYTES) {
      const out = units;
      let count = 0;
      for (let at = start; at < end; at++) {
        const byte = input[at];
        if (byte > 0x7f) return this.readText(input, start, end, this);
        out[count++] = byte;
      }
      return unitsToString(count);
    }
    return this.readText(input, start, end, this);
  }

  bytes(): Uint8Array {
    return this.input.subarray(this.advance(this.length()), this.pos);
  }

  uint32(): number {
    const start = this.pos;
    const first = this.input[start];
    if (first < 0x80) {
      this.pos = start + 1;
      return first;
    }
    // Generated code reads a nested message's length with this method, and a length may not be cut to 32 bits.
    return start === this.lastTagEnd && (this.lastTag & 7) === LENGTH_DELIMITED ? this.length() : this.varint() >>> 0;
  }

  int32(): number {
    return this.uint32() | 0;
  }

  sint32(): number {
    const zigzag = this.uint32();
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }

  bool(): boolean {
    return (this.varint() | this.high) !== 0;
  }

  int64(): PbLong {
    return new PbLong(this.varint(), this.high);
  }

  uint64(): PbULong {
    return new PbULong(this.varint(), this.high);
  }

  sint64(): PbLong {
    const low = this.varint();
    const sign = -(low & 1);
    return new PbLong(((low >>> 1) | (this.high << 31)) ^ sign, (this.high >>> 1) ^ sign);
  }

  sfixed32(): number {
    const input = this.input;
    const at = this.advance(4);
    return input[at] | (input[at + 1] << 8) | (input[at + 2] << 16) | (input[at + 3] << 24);
  }

  fixed32(): number {
    return this.sfixed32() >>> 0;
  }

  sfixed64(): PbLong {
    return new PbLong(this.sfixed32(), this.sfixed32());
  }

  fixed64(): PbULong {
    return new PbULong(this.sfixed32(), this.sfixed32());
  }

  float(): number {
    floatBits.setInt32(0, this.sfixed32(), true);
    return floatBits.getFloat32(0, true);
  }

  double(): number {
    floatBits.setInt32(0, this.sfixed32(), true);
    floatBits.setInt32(4, this.sfixed32(), true);
    return floatBits.getFloat64(0, true);
  }

  skip(wireType: WireType): Uint8Array {
    const start = this.pos;
    this.skipValue(wireType, 1);
    return this.input.subarray(start, this.pos);
  }

  private skipValue(wireType: number, depth: number): void {
    if (wireType === VARINT) this.varint();
    else if (wireType === BIT64) this.advance(8);
    else if (wireType === LENGTH_DELIMITED) this.advance(this.length());
    else if (wireType === START_GROUP) this.skipGroup(depth);
    else if (wireType === BIT32) this.advance(4);
    else throw malformed(`cant skip wire type ${wireType}`, this.pos);
  }

  private skipGroup(depth: number): void {
    if (depth > MAX_GROUP_DEPTH) throw malformed(`groups nested past ${MAX_GROUP_DEPTH}`, this.pos);
    // Unknown when the reader was given a group's contents without its start tag.
    const opened = this.fieldNumber();
    for (;;) {
      const start = this.pos;
      const [fieldNumber, wireType] = this.tag();
      if (wireType !== END_GROUP) this.skipValue(wireType, depth + 1);
      else if (!opened || fieldNumber === opened) return;
      else throw malformed(`group ${opened} closed by the end tag of field ${fieldNumber}`, start);
    }
  }

  /** Moves past `count` bytes, and returns where they start. */
  private advance(count: number): number {
    const start = this.pos;
    if (count > this.len - start) throw this.earlyEnd(start);
    this.pos = start + count;
    return start;
  }

  /** Reads a length that the input backs. */
  private length(): number {
    const start = this.pos;
    const length = this.varint() >>> 0;
    // A tenth byte holds bits that `varint` drops.
    const overflows = this.high || (this.pos - start === 10 && this.input[start + 9]);
    if (overflows) throw malformed("length overflows 32 bits", start);
    if (length > this.len - this.pos) throw this.earlyEnd(start);
    return length;
  }

  /** Returns the lower 32 bits of a varint, signed, and leaves the rest in `high`. */
  private varint(): number {
    const { input, len, pos: start } = this;
    let low = 0;
    let high = 0;
    for (let at = start, shift = 0; shift < 70; shift += 7) {
      if (at >= len) throw this.earlyEnd(start);
      const byte = input[at++];
      const bits = byte & 0x7f;
      if (shift < 32) low |= bits << shift;
      if (shift > 27) high |= shift === 28 ? bits >> 4 : bits << (shift - 32);
      if (byte < 0x80) {
        this.pos = at;
        this.high = high;
        return low;
      }
    }
    throw malformed("invalid varint", start);
  }

  private earlyEnd(offset: number): RangeError {
    return new RangeError(`premature EOF: the value at offset ${offset} runs past the end, at ${this.len}`);
  }
}
