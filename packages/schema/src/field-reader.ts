import type { IBinaryReader, PbLong, PbULong, WireType } from "@protobuf-ts/runtime";
import { type FieldTracker, Reader } from "@protobuf-ts-codecs/reader/internal";
import type { Utf8Error } from "@protobuf-ts-codecs/utf8";
import {
  asBytes,
  type Decoder,
  decodeText,
  type Locator,
  moveOffset,
  type Place,
  RELEASE,
  type Watch,
} from "@protobuf-ts-codecs/utf8/internal";
import { createWalk, type Walk } from "@protobuf-ts-codecs/wire";
import type { OpenMessage, Scope, ScopeField } from "./scope.ts";

/**
 * Tracks generated code through a message, to give some strings a codec of their own. All else
 * goes to the reader that the options made, whichever that is.
 */
export class FieldReader implements IBinaryReader, Locator, FieldTracker {
  readonly release: string = RELEASE;
  private readonly reader: IBinaryReader;
  /** The same reader, if it is ours and so can read by a field's codec in place. */
  private readonly own: Reader | undefined;
  /** What the factory was given. It may have given the reader other bytes. */
  private readonly input: Uint8Array;
  private readonly root: Scope;
  private open: OpenMessage;
  private fieldNumber: number;
  private wireType: number;
  field: ScopeField | undefined;
  readonly textWatch: Watch | undefined;
  /** Of the string that a field's codec is reading from a view. */
  private lengthAt: number;
  private textAt: number;
  /** A path needs the input to be this message alone. */
  private startsWithTag: boolean;
  private walk: Walk | undefined;

  constructor(reader: IBinaryReader, input: Uint8Array, root: Scope, textWatch?: Watch) {
    this.textWatch = textWatch;
    this.reader = reader;
    // A watch that finds codecs would put the installed field's over ours.
    this.own = reader.string === Reader.prototype.string && !textWatch?.findsCodecs ? (reader as Reader) : undefined;
    if (this.own) this.own.tracker = this;
    this.input = input;
    this.root = root;
    this.startsWithTag = false;
    this.open = { scope: root, end: Infinity, outer: undefined };
    this.fieldNumber = this.wireType = this.lengthAt = this.textAt = 0;
    this.field = this.walk = undefined;
  }

  get pos(): number {
    return this.reader.pos;
  }

  set pos(pos: number) {
    (this.reader as Reader).pos = pos;
  }

  get len(): number {
    return this.reader.len;
  }

  tag(): [number, WireType] {
    const reader = this.reader;
    const { pos } = reader;
    if (pos < 1) this.startsWithTag = true;
    while (pos >= this.open.end) this.open = this.open.outer as OpenMessage;
    const pair = reader.tag();
    this.fieldNumber = pair[0];
    this.wireType = pair[1];
    this.field = this.open.scope.field(pair[0]);
    return pair;
  }

  /** Generated code enters a message or a map's entry by reading its length with this method. */
  uint32(): number {
    const value = this.reader.uint32();
    const scope = this.field?.inner;
    if (scope) this.open = { scope, end: this.reader.pos + value, outer: this.open };
    this.field = undefined;
    return value;
  }

  /** It has seen that call already. */
  beforeUint32(): void {}

  string(): string {
    const { own, field } = this;
    if (!field?.decoder) return this.reader.string();
    if (!own) return this.stringFromView(field.decoder());
    const usual = own.decoder;
    own.decoder = field.decoder();
    try {
      return own.string();
    } finally {
      own.decoder = usual;
    }
  }

  locate(): Place {
    const { root, fieldNumber, input, field } = this;
    this.walk ||= createWalk(root, this.len);
    const { path } =
      (this.startsWithTag && input.byteLength === this.len && this.walk(asBytes(input), this.lengthAt)) || {};
    return {
      fieldNumber,
      path,
      typeName: root.typeName,
      field,
      tag: fieldNumber * 8 + this.wireType,
      origin: this.textAt,
      onRefusal: (error) => moveOffset(error as Utf8Error, this.textAt),
    };
  }

  skip(wireType: WireType): Uint8Array {
    return this.reader.skip(wireType);
  }

  bytes(): Uint8Array {
    return this.reader.bytes();
  }

  int32(): number {
    return this.reader.int32();
  }

  sint32(): number {
    return this.reader.sint32();
  }

  fixed32(): number {
    return this.reader.fixed32();
  }

  sfixed32(): number {
    return this.reader.sfixed32();
  }

  int64(): PbLong {
    return this.reader.int64();
  }

  sint64(): PbLong {
    return this.reader.sint64();
  }

  sfixed64(): PbLong {
    return this.reader.sfixed64();
  }

  uint64(): PbULong {
    return this.reader.uint64();
  }

  fixed64(): PbULong {
    return this.reader.fixed64();
  }

  bool(): boolean {
    return this.reader.bool();
  }

  float(): number {
    return this.reader.float();
  }

  double(): number {
    return this.reader.double();
  }

  private stringFromView(decoder: Decoder): string {
    const reader = this.reader;
    this.lengthAt = reader.pos;
    const bytes = reader.bytes();
    this.textAt = reader.pos - bytes.length;
    const text = decodeText(decoder, bytes, this, this.textWatch);
    if (text !== "__proto__") return text;
    return this.root.readProtoKey({ fieldNumber: this.fieldNumber, around: this.open.scope });
  }
}
