import type { IBinaryWriter, WireType } from "@protobuf-ts/runtime";
import { asText, encodeText, type Locator, type Place, RELEASE, type Watch } from "@protobuf-ts-codecs/utf8/internal";
import { byNumber, MAX_PATH_DEPTH } from "@protobuf-ts-codecs/wire";
import { type Long, Writer } from "@protobuf-ts-codecs/writer/internal";
import type { Scope, ScopeField } from "./scope.ts";

/** A message that is being written, and the field that it has reached. */
interface Frame {
  /** Undefined inside a packed list. */
  scope: Scope | undefined;
  fieldNumber: number;
  /** Generated code writes a field's values in a row, so the length of the run is their index. */
  index: number;
  outer: Frame | undefined;
  depth: number;
  /** The path up to it, with its dot, once a place inside has been asked for. */
  prefix: string | undefined;
}

function pathOf(frame: Frame): string {
  frame.prefix ??= `${pathOf(frame.outer as Frame)}.`;
  return frame.prefix + (frame.scope || byNumber).label(frame.fieldNumber, frame.index);
}

/**
 * Tracks generated code through a message, to give some strings a codec of their own. All else
 * goes to the writer that the options made, whichever that is.
 */
export class FieldWriter implements IBinaryWriter, Locator {
  readonly release: string = RELEASE;
  private readonly writer: IBinaryWriter;
  /** The same writer, if it is ours and so can write by a field's codec in place. */
  private readonly own: Writer | undefined;
  /** Undefined once it is finished, as on our Writer. */
  names: Scope | undefined;
  private frame: Frame;
  /** Until the first tag. A fork before that puts a length in front of the message itself. */
  private isAtStart: boolean;
  readonly textWatch: Watch | undefined;

  constructor(writer: IBinaryWriter, root: Scope, textWatch?: Watch) {
    this.textWatch = textWatch;
    this.writer = writer;
    // A watch that finds codecs would put the installed field's over ours.
    this.own = writer instanceof Writer && !textWatch?.findsCodecs ? writer : undefined;
    this.names = root;
    this.frame = { scope: root, fieldNumber: 0, index: 0, outer: undefined, depth: 0, prefix: "" };
    this.isAtStart = true;
  }

  tag(fieldNumber: number, wireType: WireType): this {
    const frame = this.frame;
    frame.index = frame.fieldNumber === fieldNumber ? frame.index + 1 : 0;
    frame.fieldNumber = fieldNumber;
    this.isAtStart = false;
    this.writer.tag(fieldNumber, wireType);
    return this;
  }

  fork(): this {
    const outer = this.frame;
    const depth = outer.depth + 1;
    if (!this.isAtStart)
      this.frame = { scope: this.field()?.inner, fieldNumber: 0, index: 0, outer, depth, prefix: undefined };
    this.writer.fork();
    return this;
  }

  join(): this {
    this.writer.join();
    this.frame = this.frame.outer || this.frame;
    return this;
  }

  string(value: string): this {
    const encoder = this.field()?.encoder;
    if (!encoder) {
      this.writer.string(value);
      return this;
    }
    const text = typeof value === "string" ? value : asText(value);
    if (this.own) this.own.stringBy(encoder(), text, text.length);
    else this.writer.bytes(encodeText(this.textWatch?.encoderFor(encoder()) || encoder(), text, this));
    return this;
  }

  private field(): ScopeField | undefined {
    const { scope, fieldNumber } = this.frame;
    return scope?.field(fieldNumber);
  }

  locate(): Place {
    return {
      fieldNumber: this.frame.fieldNumber,
      path: this.frame.depth > MAX_PATH_DEPTH ? undefined : pathOf(this.frame),
      typeName: this.names?.typeName,
      field: this.field(),
    };
  }

  finish(): Uint8Array {
    this.names = undefined;
    return this.writer.finish();
  }

  raw(value: Uint8Array): this {
    this.writer.raw(value);
    return this;
  }

  bytes(value: Uint8Array): this {
    this.writer.bytes(value);
    return this;
  }

  uint32(value: number): this {
    this.writer.uint32(value);
    return this;
  }

  int32(value: number): this {
    this.writer.int32(value);
    return this;
  }

  sint32(value: number): this {
    this.writer.sint32(value);
    return this;
  }

  fixed32(value: number): this {
    this.writer.fixed32(value);
    return this;
  }

  sfixed32(value: number): this {
    this.writer.sfixed32(value);
    return this;
  }

  int64(value: Long): this {
    this.writer.int64(value);
    return this;
  }

  sint64(value: Long): this {
    this.writer.sint64(value);
    return this;
  }

  sfixed64(value: Long): this {
    this.writer.sfixed64(value);
    return this;
  }

  uint64(value: Long): this {
    this.writer.uint64(value);
    return this;
  }

  fixed64(value: Long): this {
    this.writer.fixed64(value);
    return this;
  }

  bool(value: boolean): this {
    this.writer.bool(value);
    return this;
  }

  float(value: number): this {
    this.writer.float(value);
    return this;
  }

  double(value: number): this {
    this.writer.double(value);
    return this;
  }
}
