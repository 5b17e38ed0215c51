import { type IBinaryReader, PbLong, PbULong, type WireType } from "@protobuf-ts/runtime";
import {
  asBytes,
  type Decoder,
  describeMismatch,
  type Locator,
  type Memory,
  type Place,
  RELEASE,
  type Watch,
} from "@protobuf-ts-codecs/utf8/internal";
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
  type PlaceInMessage,
  START_GROUP,
  type TypeNames,
  tagBefore,
  VARINT,
  type Walk,
} from "@protobuf-ts-codecs/wire";
import { sharedTagPairs, type TagPair } from "./tag-pairs.ts";

const imported = { PbLong, PbULong };

let tagPairs: TagPair[] | false | undefined;

function malformed(problem: string, offset: number, cause = ""): Error {
  return new Error(`${problem} at offset ${offset}${cause}`);
}

/** Knows the field of the string that is being read. */
export interface FieldTracker {
  readonly field: Place["field"];
  /** Generated code enters a message or a map's entry by reading its length with `uint32()`. */
  beforeUint32(): void;
}

/** Reads the wire format straight from the input. Error messages start as stock's do. */
export class Reader implements IBinaryReader, Locator, Memory {
  readonly release: string = RELEASE;
  pos: number;
  readonly len: number;
  buffer?: ArrayBufferLike;
  byteOffset?: number;
  marked?: Memory["marked"];
  textWatch?: Watch;
  names?: TypeNames;
  /** Set under `fields`. The walk goes by wire types, which generated code ignores, so it may find another field. */
  tracker: FieldTracker | undefined;
  /** Where the length is of the last string that may be bad. */
  lengthAt: number;
  readonly input: Uint8Array;
  /** A field that has a codec of its own swaps this for one string. */
  decoder: Decoder;
  /** Where the last `tag()` started. */
  tagAt: number;
  /** The upper 32 bits of the last `varint()`. */
  private high: number;
  /** A path needs the input to be one message, which a stream that starts with a length is not. */
  private startsWithTag?: boolean;
  /** For numbers of a fixed size. Made on first use, since it costs more than a small message does. */
  private view?: DataView;
  private walk?: Walk;

  constructor(bytes: Uint8Array, decoder: Decoder) {
    if (tagPairs === undefined) tagPairs = sharedTagPairs();
    this.input = asBytes(bytes);
    this.len = this.input.length;
    this.decoder = decoder;
    this.pos = this.high = this.lengthAt = 0;
    this.tagAt = -1;
    // Set now, so that every reader has one shape.
    this.buffer = this.byteOffset = this.marked = this.textWatch = undefined;
    this.view = this.startsWithTag = this.names = this.walk = this.tracker = undefined;
    if (this.len > MAX_MESSAGE_BYTES) throw messageTooLarge();
  }

  /** Says what message starts here. */
  startMessage(names: TypeNames, textWatch: Watch | undefined): void {
    this.names = names;
    this.textWatch = textWatch;
    this.walk = this.tracker = undefined;
    if (this.pos) this.startsWithTag = false;
  }

  /** The place of the string that is being read. */
  locate(): Place & PlaceInMessage {
    const { input, lengthAt, tracker, names = byNumber } = this;
    const tag = tagBefore(input, this.tagAt, lengthAt);
    this.walk ||= createWalk(names, this.len);
    const { path, around, field: walkedTo } = (this.startsWithTag && this.walk(input, lengthAt)) || {};
    const field = tracker ? tracker.field : walkedTo;
    return { fieldNumber: tag >>> 3 || undefined, path, typeName: names.typeName, field, tag, around };
  }

  tag(): TagPair {
    const start = this.pos;
    const tag = this.input[start];
    this.tagAt = start;
    if (start < 1) this.startsWithTag = true;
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
    const isOrdinary = text !== undefined && (length !== 9 || text !== "__proto__");
    return isOrdinary ? text : this.recover(lengthAt, start, end, text);
  }

  bytes(): Uint8Array {
    return this.input.subarray(this.advance(this.length()), this.pos);
  }

  /** `isSigned` is for our own calls, which can't be for a message's length. */
  uint32(isSigned?: boolean): number {
    const { input, tracker, pos: start } = this;
    if (tracker && !isSigned) tracker.beforeUint32();
    let end = start;
    let byte = input[end++];
    if (byte < 0x80) {
      this.pos = end;
      return byte;
    }
    // Unrolled, since a loop puts Hermes behind stock.
    let value = byte & 0x7f;
    byte = input[end++];
    value |= (byte & 0x7f) << 7;
    if (byte > 0x7f) {
      byte = input[end++];
      value |= (byte & 0x7f) << 14;
      if (byte > 0x7f) {
        byte = input[end++];
        value |= (byte & 0x7f) << 21;
        if (byte > 0x7f) value |= input[end] << 28;
        while (byte > 0x7f && end < start + MAX_VARINT_BYTES) byte = input[end++];
      }
    }
    // This may be a length, whose body may be yet to come. Only one of five bytes or more can be too much for any message.
    const isLong = end - start >= MAX_PREFIX_BYTES && this.tagAt >= start - MAX_PREFIX_BYTES;
    if (isLong && (input[this.tagAt] & 7) === LENGTH_DELIMITED && tagBefore(input, this.tagAt, start))
      return this.length(MAX_MESSAGE_BYTES);
    if (!(byte < 0x80)) return this.varint();
    this.pos = end;
    return value >>> 0;
  }

  int32(): number {
    const first = this.input[this.pos];
    if (!(first < 0x80)) return this.uint32(true) | 0;
    this.pos++;
    return first;
  }

  sint32(): number {
    const zigzag = this.uint32(true);
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }

  bool(): boolean {
    return !!(this.varint() | this.high);
  }

  int64(): PbLong {
    return new imported.PbLong(this.varint(), this.high);
  }

  uint64(): PbULong {
    return new imported.PbULong(this.varint(), this.high);
  }

  sint64(): PbLong {
    const low = this.varint();
    const sign = -(low & 1);
    return new imported.PbLong(((low >>> 1) | (this.high << 31)) ^ sign, (this.high >>> 1) ^ sign);
  }

  // These leave the check for the end to the view. One more call or comparison puts Hermes behind stock.
  sfixed32(): number {
    const at = this.pos;
    try {
      this.pos = at + 4;
      return (this.view || this.makeView()).getInt32(at, true);
    } catch {
      throw this.earlyEnd(at);
    }
  }

  fixed32(): number {
    const at = this.pos;
    try {
      this.pos = at + 4;
      return (this.view || this.makeView()).getUint32(at, true);
    } catch {
      throw this.earlyEnd(at);
    }
  }

  float(): number {
    const at = this.pos;
    try {
      this.pos = at + 4;
      return (this.view || this.makeView()).getFloat32(at, true);
    } catch {
      throw this.earlyEnd(at);
    }
  }

  double(): number {
    const at = this.pos;
    try {
      this.pos = at + 8;
      return (this.view || this.makeView()).getFloat64(at, true);
    } catch {
      throw this.earlyEnd(at);
    }
  }

  sfixed64(): PbLong {
    const at = this.pos;
    try {
      this.pos = at + 8;
      const view = this.view || this.makeView();
      return new imported.PbLong(view.getInt32(at, true), view.getInt32(at + 4, true));
    } catch {
      throw this.earlyEnd(at);
    }
  }

  fixed64(): PbULong {
    const at = this.pos;
    try {
      this.pos = at + 8;
      const view = this.view || this.makeView();
      return new imported.PbULong(view.getInt32(at, true), view.getInt32(at + 4, true));
    } catch {
      throw this.earlyEnd(at);
    }
  }

  skip(wireType: WireType): Uint8Array {
    const start = this.pos;
    this.skipValue(wireType, 1);
    return this.input.subarray(start, this.pos);
  }

  private makeView(): DataView {
    this.view = new DataView(this.input.buffer, this.input.byteOffset, this.len);
    return this.view;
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

  private recover(lengthAt: number, start: number, end: number, text?: string): string {
    const { input, decoder, textWatch, names } = this;
    this.lengthAt = lengthAt;
    if (text === undefined)
      text = textWatch
        ? textWatch.recover(decoder, input, start, end, this, this)
        : decoder.recover(input, start, end, this, this);
    return (text === "__proto__" && names?.readProtoKey(this.locate())) || text;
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

  /** Reads a length that the input backs, or else one up to `most`. */
  private length(most?: number): number {
    const start = this.pos;
    const length = this.varint() >>> 0;
    // A tenth byte holds bits that `varint` drops.
    const overflows = this.high || (this.pos - start === MAX_VARINT_BYTES && this.input[this.pos - 1]);
    if (!overflows && length <= (most || this.len - this.pos)) return length;
    const cause = describeMismatch(tagBefore(this.input, this.tagAt, start));
    throw overflows ? malformed("length overflows 32 bits", start, cause) : this.earlyEnd(start, cause);
  }

  /** Returns the lower 32 bits of a varint, signed, and leaves the rest in `high`. */
  private varint(): number {
    const { input, pos: start } = this;
    let at = start;
    let byte = input[at++];
    let low = byte & 0x7f;
    let high = 0;
    for (let shift = 7; byte > 0x7f && shift < 29; shift += 7) {
      byte = input[at++];
      low |= (byte & 0x7f) << shift;
    }
    if (at - start > 4) high = (byte & 0x7f) >> 4;
    for (let shift = 3; byte > 0x7f && shift < 32; shift += 7) {
      byte = input[at++];
      high |= (byte & 0x7f) << shift;
    }
    if (byte < 0x80) {
      this.pos = at;
      this.high = high;
      return low;
    }
    throw at > this.len ? this.earlyEnd(start) : malformed("invalid varint", start);
  }

  private earlyEnd(offset: number, cause = ""): RangeError {
    this.pos = offset;
    return new RangeError(`premature EOF: the value at offset ${offset} runs past the end, at ${this.len}${cause}`);
  }
}
