import { type IBinaryReader, PbLong, PbULong, type WireType } from "@protobuf-ts/runtime";
import { asBytes, type Decoder, type Memory, type Place } from "@protobuf-ts-codecs/utf8/internal";
import {
  BIT32,
  BIT64,
  byNumber,
  createWalk,
  END_GROUP,
  LENGTH_DELIMITED,
  MAX_GROUP_DEPTH,
  MAX_MESSAGE_BYTES,
  MAX_PREFIX_BYTES,
  MAX_VARINT_BYTES,
  messageTooLarge,
  type Naming,
  START_GROUP,
  tagBefore,
  VARINT,
  type Walk,
} from "@protobuf-ts-codecs/wire";
import { sharedTagPairs, type TagPair } from "./tag-pairs.ts";

/** Floats are put together here, since a DataView of the input costs more than a small message does. */
const floatBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

let tagPairs: TagPair[] | false | undefined;

function malformed(problem: string, offset: number): Error {
  return new Error(`${problem} at offset ${offset}`);
}

/** Reads the wire format straight from the input. Error messages start as stock's do. */
export class Reader implements IBinaryReader, Memory {
  pos: number;
  readonly len: number;
  buffer?: ArrayBufferLike;
  byteOffset?: number;
  private readonly input: Uint8Array;
  /** A field that has a codec of its own swaps this for one string. */
  decoder: Decoder;
  /** Where the last `tag()` started. */
  private tagAt: number;
  /** The upper 32 bits of the last `varint()`. */
  private high: number;
  private naming?: Naming;
  private walk?: Walk;

  constructor(bytes: Uint8Array, decoder: Decoder) {
    tagPairs ??= sharedTagPairs();
    this.input = asBytes(bytes);
    this.len = this.input.length;
    this.decoder = decoder;
    this.pos = this.high = 0;
    this.tagAt = -1;
    // Set now, so that every reader has one shape.
    this.buffer = this.byteOffset = this.naming = this.walk = undefined;
    if (this.len > MAX_MESSAGE_BYTES) throw messageTooLarge();
  }

  spellPathsBy(naming: Naming): void {
    this.naming = naming;
    this.walk = undefined;
  }

  tag(): TagPair {
    const start = this.pos;
    const tag = this.input[start];
    this.tagAt = start;
    if (tagPairs) {
      const shared = tagPairs[tag];
      if (shared) {
        this.pos = start + 1;
        return shared;
      }
    }
    // Past the end, a byte is undefined and takes the long way to an error. The other methods rely on this too.
    let bits = tag;
    if (tag < 0x80 && tag > 7 && (tag & 7) <= BIT32) this.pos = start + 1;
    else bits = this.longTag();
    return [bits >>> 3, bits & 7];
  }

  string(): string {
    const { input, decoder, pos: lengthAt } = this;
    let start = lengthAt + 1;
    let length = input[lengthAt];
    if (!(length < 0x80 && start + length <= this.len)) {
      length = this.length();
      start = this.pos;
    }
    const end = start + length;
    this.pos = end;
    const text = length < decoder.from ? decoder.short(input, start, end) : decoder.convert(input, start, end, this);
    return text === undefined ? this.recover(lengthAt, start, end) : text;
  }

  bytes(): Uint8Array {
    return this.input.subarray(this.advance(this.length()), this.pos);
  }

  uint32(): number {
    const { input, pos: start } = this;
    const first = input[start];
    if (first < 0x80) {
      this.pos = start + 1;
      return first;
    }
    const second = input[start + 1];
    const value = (first & 0x7f) | (second << 7);
    // Generated code reads a nested message's length with this method, and the input must back a length.
    if (second < 0x80 && (value <= this.len - start - 2 || !this.followsDelimitedTag())) {
      this.pos = start + 2;
      return value;
    }
    return this.followsDelimitedTag() ? this.length() : this.varint() >>> 0;
  }

  int32(): number {
    const first = this.input[this.pos];
    if (!(first < 0x80)) return this.uint32() | 0;
    this.pos++;
    return first;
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

  /** Reads a tag that takes more than one byte, or refuses an illegal one. */
  private longTag(): number {
    const start = this.pos;
    const tag = this.varint();
    if (this.high || this.pos - start > MAX_PREFIX_BYTES) throw malformed("illegal tag: overflows 32 bits", start);
    if (tag >>> 3 === 0 || (tag & 7) > BIT32) {
      throw malformed(`illegal tag: field no ${tag >>> 3} wire type ${tag & 7}`, start);
    }
    return tag;
  }

  private followsDelimitedTag(): boolean {
    const { input, tagAt } = this;
    if ((input[tagAt] & 7) !== LENGTH_DELIMITED) return false;
    let last = tagAt;
    while (input[last] > 0x7f) last++;
    return last + 1 === this.pos;
  }

  /** Apart from `string`, which would otherwise pay for the closure on every call. */
  private recover(lengthAt: number, start: number, end: number): string {
    const locate = (): Place => {
      const { input, naming = byNumber } = this;
      this.walk ??= createWalk(naming, this.len);
      const fieldNumber = tagBefore(input, this.tagAt, lengthAt) >>> 3 || undefined;
      return { fieldNumber, path: this.walk(input, lengthAt), typeName: naming.typeName };
    };
    return this.decoder.recover(this.input, start, end, { locate });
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
    // Unknown when the reader was given a group's contents without its start tag, or read that tag as a number.
    const opened = tagBefore(this.input, this.tagAt, this.pos) >>> 3;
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
    const overflows = this.high || (this.pos - start === MAX_VARINT_BYTES && this.input[this.pos - 1]);
    if (overflows) throw malformed("length overflows 32 bits", start);
    if (length > this.len - this.pos) throw this.earlyEnd(start);
    return length;
  }

  /** Returns the lower 32 bits of a varint, signed, and leaves the rest in `high`. */
  private varint(): number {
    const { input, len, pos: start } = this;
    let low = 0;
    let high = 0;
    for (let at = start, shift = 0; shift < 7 * MAX_VARINT_BYTES; shift += 7) {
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
