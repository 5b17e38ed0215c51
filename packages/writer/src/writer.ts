import { assertFloat32, assertInt32, assertUInt32, type IBinaryWriter, type WireType } from "@protobuf-ts/runtime";
import {
  asBytes,
  asText,
  type CopyOut,
  type Encoder,
  type Locator,
  MAX_BYTES_PER_UNIT,
  type Place,
  RELEASE,
  type Utf8Encoder,
  type Watch,
} from "@protobuf-ts-codecs/utf8/internal";
import {
  byNumber,
  createWalk,
  MAX_MESSAGE_BYTES,
  MAX_PREFIX_BYTES,
  MAX_VARINT_BYTES,
  messageTooLarge,
  type OpenForks,
  type TypeNames,
  tagBefore,
  type Walk,
} from "@protobuf-ts-codecs/wire";
import { MAX_INLINE_UNITS } from "./constants.ts";
import { prefixSize, putPrefix } from "./length-prefix.ts";
import { type Long, split } from "./long.ts";
import { dataViewOf, enlarge, release } from "./working-buffer.ts";

const noBuffer = /* @__PURE__ */ new Uint8Array(0);

/**
 * Writes the wire format into one growing buffer. A length prefix gets the fewest bytes that it
 * could need, and its contents move up if it needs more. The runtime's own checks refuse bad values.
 */
export class Writer implements IBinaryWriter, Locator, OpenForks {
  readonly release: string = RELEASE;
  buffer: Uint8Array;
  /** `buffer.length`, which costs a call on Hermes. */
  private capacity: number;
  pos: number;
  /** Where the last `tag()` started. */
  private tagAt: number;
  readonly forks: number[];
  depth: number;
  messageAt: number;
  namedForks: OpenForks["namedForks"];
  readonly encoder: Encoder;
  textWatch?: Watch;
  /** Shorter strings are written here, without a call to the encoder. */
  private readonly inlineBelow: number;
  private readonly copyOut?: CopyOut;
  /** A path needs the bytes to be one message, which a stream that starts with a length is not. */
  private startsWithTag?: boolean;
  /** Set from `startMessage` until `finish`. */
  names?: TypeNames;
  private walk?: Walk;
  /** Of `buffer`, for numbers of a fixed size. */
  private dataView?: DataView;
  /** Whether `buffer` holds a `bytes` value, or unknown fields, which may. */
  private holdsBytes: boolean;

  constructor(encoder: Encoder, copyOut?: CopyOut) {
    this.buffer = noBuffer;
    this.capacity = this.pos = this.depth = this.messageAt = 0;
    this.tagAt = -1;
    this.forks = [];
    this.encoder = encoder;
    this.inlineBelow = Math.min(encoder.from, MAX_INLINE_UNITS);
    this.copyOut = copyOut;
    this.holdsBytes = false;
    // Set now, so that every writer has one shape.
    this.startsWithTag = this.names = this.textWatch = this.walk = this.namedForks = this.dataView = undefined;
  }

  /** Says what message starts here. */
  startMessage(names: TypeNames, textWatch: Watch | undefined): void {
    this.names = names;
    this.textWatch = textWatch;
    this.walk = this.namedForks = undefined;
    this.messageAt = this.pos;
  }

  /** The place of the string that is being written. */
  locate(): Place {
    const { buffer, pos, forks, depth, names = byNumber } = this;
    this.walk ||= createWalk(names, Infinity);
    const fieldNumber = tagBefore(buffer, this.tagAt, pos) >>> 3;
    const isOpen = (level: number, lengthAt: number): boolean => 2 * level < depth && forks[2 * level] === lengthAt;
    const { path, field } = (this.startsWithTag && !this.messageAt && this.walk(buffer, pos, isOpen)) || {};
    return {
      fieldNumber: fieldNumber || undefined,
      path,
      typeName: names.typeName,
      field: this.names?.fieldAtForks(this, fieldNumber) || field,
    };
  }

  finish(): Uint8Array {
    if (this.depth) throw new Error("invalid state, fork() without join()");
    const { buffer, pos } = this;
    if (pos > MAX_MESSAGE_BYTES) throw messageTooLarge();
    const message = this.copyOut ? this.copyOut(buffer, 0, pos) : buffer.slice(0, pos);
    release(buffer, this.capacity, this.holdsBytes ? pos : 0);
    this.holdsBytes = false;
    this.buffer = noBuffer;
    this.capacity = this.pos = this.messageAt = 0;
    this.tagAt = -1;
    this.names = this.textWatch = this.walk = this.dataView = undefined;
    return message;
  }

  fork(): this {
    if (this.pos >= this.capacity) this.grow(1);
    this.forks[this.depth++] = this.pos++;
    this.forks[this.depth++] = this.tagAt;
    return this;
  }

  join(): this {
    if (!this.depth) throw new Error("invalid state, fork stack empty");
    this.depth -= 2;
    const prefixAt = this.forks[this.depth];
    const length = this.pos - prefixAt - 1;
    if (length < 0x80) this.buffer[prefixAt] = length;
    else this.putLongPrefix(prefixAt, 1, length);
    return this;
  }

  tag(fieldNumber: number, wireType: WireType): this {
    const tag = (fieldNumber << 3) | wireType;
    const pos = this.pos;
    this.tagAt = pos;
    if (tag & ~0x7f || pos >= this.capacity) return this.varint(tag, 0);
    this.buffer[pos] = tag;
    this.pos = pos + 1;
    return this;
  }

  string(value: string): this {
    // Adding to "" tells V8 that this is a string, and spares it a slow lookup of `length`. Hermes would copy for a template.
    // biome-ignore lint/style/useTemplate: see above
    const text = "" + (typeof value === "string" ? value : asText(value));
    const units = text.length;
    if (units >= this.inlineBelow) return this.stringBy(this.encoder, text, units);
    const prefixAt = this.pos;
    const start = prefixAt + 1;
    if (start + units * MAX_BYTES_PER_UNIT > this.capacity) this.grow(1 + units * MAX_BYTES_PER_UNIT);
    const buffer = this.buffer;
    const { charCodeAt } = String.prototype;
    let end = start + units;
    // Short ASCII is most strings. Writing it here gains 20% on Firefox and Bun.
    for (let index = 0; index < units; index++) {
      const unit = charCodeAt.call(text, index);
      if (unit > 0x7f) {
        end = (this.encoder as Utf8Encoder).loop(text, index, units, buffer, start + index);
        if (end < 0) return this.stringBy(this.encoder, text, units);
        break;
      }
      buffer[start + index] = unit;
    }
    this.pos = end;
    if (end - start < 0x80) buffer[prefixAt] = end - start;
    else this.putLongPrefix(prefixAt, 1, end - start);
    return this;
  }

  bytes(value: Uint8Array): this {
    const bytes = asBytes(value, true);
    return this.uint32(bytes.length).raw(bytes);
  }

  raw(chunk: Uint8Array): this {
    // Stock takes a plain array here, and only here.
    const bytes = Array.isArray(chunk) ? chunk : asBytes(chunk, true);
    const length = bytes.length;
    if (this.pos + length > this.capacity) this.grow(length, length);
    this.holdsBytes = true;
    this.buffer.set(bytes, this.pos);
    // These bytes may hold the first tag.
    if (!this.pos) this.startsWithTag = true;
    this.pos += length;
    return this;
  }

  uint32(value: number): this {
    if (typeof value !== "number" || value >>> 0 !== value) assertUInt32(value);
    const { buffer, pos } = this;
    if (value > 0x3fff || pos + 2 > this.capacity) return this.varint(value | 0, 0);
    if (value < 0x80) {
      buffer[pos] = value;
      this.pos = pos + 1;
    } else {
      buffer[pos] = value | 0x80;
      buffer[pos + 1] = value >> 7;
      this.pos = pos + 2;
    }
    return this;
  }

  int32(value: number): this {
    if (typeof value !== "number" || (value | 0) !== value) assertInt32(value);
    const pos = this.pos;
    if (value & ~0x7f || pos >= this.capacity) return value < 0 ? this.varint(value, -1) : this.uint32(value);
    this.buffer[pos] = value;
    this.pos = pos + 1;
    return this;
  }

  sint32(value: number): this {
    if (typeof value !== "number" || (value | 0) !== value) assertInt32(value);
    return this.varint((value << 1) ^ (value >> 31), 0);
  }

  bool(value: boolean): this {
    return this.varint(value ? 1 : 0, 0);
  }

  int64(value: Long): this {
    const halves = split(value);
    return this.varint(halves.getInt32(4), halves.getInt32(0));
  }

  uint64(value: Long): this {
    const halves = split(value, true);
    return this.varint(halves.getInt32(4), halves.getInt32(0));
  }

  sint64(value: Long): this {
    const halves = split(value);
    const low = halves.getInt32(4);
    const high = halves.getInt32(0);
    return this.varint((low << 1) ^ (high >> 31), ((high << 1) | (low >>> 31)) ^ (high >> 31));
  }

  fixed32(value: number): this {
    assertUInt32(value);
    return this.word(value);
  }

  sfixed32(value: number): this {
    assertInt32(value);
    return this.word(value);
  }

  fixed64(value: Long): this {
    const halves = split(value, true);
    return this.word(halves.getInt32(4)).word(halves.getInt32(0));
  }

  sfixed64(value: Long): this {
    const halves = split(value);
    return this.word(halves.getInt32(4)).word(halves.getInt32(0));
  }

  float(value: number): this {
    if (typeof value !== "number" || !(Math.abs(value) < 3e38)) assertFloat32(value);
    this.view().setFloat32(this.pos, value, true);
    this.pos += 4;
    return this;
  }

  double(value: number): this {
    this.view().setFloat64(this.pos, value, true);
    this.pos += 8;
    return this;
  }

  /** Also for a field that has a codec of its own. */
  stringBy(encoder: Encoder, text: string, units: number, knownRoom?: number): this {
    const prefixAt = this.pos;
    if (this.textWatch && !knownRoom) encoder = this.textWatch.encoderFor(encoder);
    if (encoder.encoding !== "utf8") return this.bytes(encoder.encode(text, this));
    const room = knownRoom || encoder.roomFor(text, units);
    if (prefixAt + MAX_PREFIX_BYTES + room > this.capacity) this.grow(MAX_PREFIX_BYTES + room, units);
    const reserved = prefixSize(units);
    const start = prefixAt + reserved;
    const end = encoder.write(text, units, this.buffer, start, room, this);
    if (end < 0) return this.stringBy(encoder, text, units, units * MAX_BYTES_PER_UNIT);
    this.pos = end;
    const length = end - start;
    if (length < 0x80) this.buffer[prefixAt] = length;
    else this.putLongPrefix(prefixAt, reserved, length);
    return this;
  }

  private word(value: number): this {
    this.view().setInt32(this.pos, value, true);
    this.pos += 4;
    return this;
  }

  /** Makes room for a number of a fixed size. */
  private view(): DataView {
    if (this.pos + 8 > this.capacity) this.grow(8);
    this.dataView ||= dataViewOf(this.buffer);
    return this.dataView;
  }

  /** Writes 64 bits, given as two signed halves. */
  private varint(low: number, high: number): this {
    if (this.pos + MAX_VARINT_BYTES > this.capacity) this.grow(MAX_VARINT_BYTES);
    const buffer = this.buffer;
    let pos = this.pos;
    for (; high; high >>>= 7) {
      buffer[pos++] = low | 0x80;
      low = (low >>> 7) | (high << 25);
    }
    for (; low & ~0x7f; low >>>= 7) buffer[pos++] = low | 0x80;
    buffer[pos] = low;
    this.pos = pos + 1;
    return this;
  }

  /** Puts a prefix of two bytes or more before the last `length` bytes, where `reserved` bytes were left for it. */
  private putLongPrefix(prefixAt: number, reserved: number, length: number): void {
    const end = prefixAt + prefixSize(length) + length;
    if (end > this.capacity) this.grow(end - this.pos);
    this.pos = putPrefix(this.buffer, prefixAt, reserved, length);
  }

  /** Makes room for `room` more bytes, of which at least `certain` will be written. */
  private grow(room: number, certain = 0): void {
    if (this.pos + certain > MAX_MESSAGE_BYTES) throw messageTooLarge();
    // A new writer has no buffer, so this is its first write.
    if (!this.capacity) this.startsWithTag = !this.tagAt;
    this.dataView = undefined;
    this.buffer = enlarge(this.buffer, this.pos, this.pos + room);
    this.capacity = this.buffer.length;
  }
}
