import { type FieldInfo, type IBinaryReader, type MessageInfo, ScalarType, WireType } from "@protobuf-ts/runtime";
import { createReaderFactory } from "@protobuf-ts-codecs/reader";
import { type InvalidReason, pureJsCodec } from "@protobuf-ts-codecs/utf8";
import { firstFaultIn, reasonAt } from "@protobuf-ts-codecs/utf8/internal";
import type { ValueInfo } from "@protobuf-ts-codecs/wire";
import { fieldStep, keyStep, type PathStep, spellPath } from "./field-path.ts";
import { hasStringKey, isString, type MapField, methodFor } from "./fields.ts";

/** A string field that isn't valid UTF-8, with its first fault. */
export interface InvalidString {
  /**
   * By .proto field names: `items[3].name`, `labels["en"]` for a map value, `labels["e\ufffd"] (key)` for a key.
   * One that would pass 2,000 characters ends early, in `...`.
   */
  readonly path: string;
  /** Of the first bad byte, in the whole message. */
  readonly offset: number;
  readonly reason: InvalidReason;
}

/** What a message has held so far. It outlives one occurrence, because a later one merges into it. */
interface Contents {
  counts: Map<FieldInfo, number>;
  /** By field, or by oneof, whose members replace each other. */
  children: Map<FieldInfo | string, { field: FieldInfo; contents: Contents }>;
}

/** An `Any`. It is searched last, since its type may come after its value. */
interface AnyContents {
  typeUrl: string;
  value?: { start: number; end: number; path: PathStep };
}

const ANY = "google.protobuf.Any";

/** Undefined for the outermost message. */
type Path = PathStep | undefined;

type Frame = { end: number; path: Path } & (
  | { type: MessageInfo; contents: Contents }
  | { map: MapField; path: PathStep }
);

function noContents(): Contents {
  return { counts: new Map(), children: new Map() };
}

/** Returns how often the field had occurred before. */
function countOneMore({ counts }: Contents, field: FieldInfo): number {
  const index = counts.get(field) ?? 0;
  counts.set(field, index + 1);
  return index;
}

/** Walks a message with a stack of its own, so that no nesting overflows the engine's. */
class Search {
  private readonly codec = pureJsCodec();
  private readonly reader: IBinaryReader & { pos: number };
  private readonly frames: Frame[] = [];
  private readonly anys = new Map<Contents, AnyContents>();
  private readonly fieldsByType = new Map<MessageInfo, Map<number, FieldInfo>>();
  private readonly found: { path: PathStep; offset: number; reason: InvalidReason }[] = [];

  private readonly registered: Map<string, MessageInfo>;

  constructor(bytes: Uint8Array, typeRegistry: readonly MessageInfo[]) {
    this.registered = new Map(typeRegistry.map((each) => [each.typeName, each]));
    this.reader = createReaderFactory(this.codec)(bytes);
  }

  run(type: MessageInfo): InvalidString[] {
    this.walk(type, 0, this.reader.len, undefined);
    // A Map's loop also visits what is added during it, and so an Any inside an Any.
    this.anys.forEach(({ typeUrl, value }) => {
      const payloadType = this.registered.get(typeUrl.slice(typeUrl.lastIndexOf("/") + 1));
      if (payloadType && value) this.walk(payloadType, value.start, value.end, value.path);
    });
    return this.found
      .sort((a, b) => a.offset - b.offset)
      .map(({ path, offset, reason }) => ({ path: spellPath(path), offset, reason }));
  }

  private walk(type: MessageInfo, from: number, end: number, path: Path): void {
    const { reader, frames } = this;
    reader.pos = from;
    frames.push({ type, contents: noContents(), end, path });
    while (frames.length > 0) {
      const frame = frames[frames.length - 1];
      const start = reader.pos;
      if (start === frame.end) {
        frames.pop();
        continue;
      }
      const [fieldNumber, wireType] = reader.tag();
      if ("map" in frame) this.visitEntryField(frame.map, frame.path, fieldNumber, wireType);
      else if (frame.type.typeName === ANY) this.visitAnyField(frame.contents, frame.path, fieldNumber, wireType);
      else this.visitField(this.fieldsOf(frame.type).get(fieldNumber), frame.contents, frame.path, wireType);
      if (Math.max(reader.pos, frames[frames.length - 1].end) > frame.end) {
        throw new RangeError(
          `premature EOF: the field at offset ${start} runs past its message's end, at ${frame.end}`,
        );
      }
    }
  }

  private fieldsOf(type: MessageInfo): Map<number, FieldInfo> {
    const fields = this.fieldsByType.get(type) || new Map(type.fields.map((field) => [field.no, field]));
    this.fieldsByType.set(type, fields);
    return fields;
  }

  private visitField(field: FieldInfo | undefined, contents: Contents, parent: Path, wireType: WireType): void {
    if (!field || (field.repeat && field.kind !== "message" && !isString(field)))
      return void this.reader.skip(wireType);
    const path = fieldStep(parent, field.name);
    if (field.kind === "map") {
      const defaultKey = hasStringKey(field) ? '""' : field.K === ScalarType.BOOL ? "false" : "0";
      const entry = { parent: path, label: `[${defaultKey}]`, keyless: `[${countOneMore(contents, field)}]` };
      this.frames.push({ map: field, end: this.readEnd(entry, wireType), path: entry });
    } else if (field.repeat) {
      path.label += `[${countOneMore(contents, field)}]`;
      this.visitValue(field, path, wireType);
    } else if (field.kind === "message" || field.oneof) {
      const slot = field.oneof ?? field;
      const earlier = contents.children.get(slot);
      const child = earlier?.field === field ? earlier : { field, contents: noContents() };
      contents.children.set(slot, child);
      this.visitValue(field, path, wireType, child.contents);
    } else {
      this.visitValue(field, path, wireType);
    }
  }

  private visitAnyField(contents: Contents, parent: Path, fieldNumber: number, wireType: WireType): void {
    const any = this.anys.get(contents) || { typeUrl: "" };
    if (this.registered.size > 0) this.anys.set(contents, any);
    if (fieldNumber === 1) {
      any.typeUrl = this.codec.decode(this.checkString(fieldStep(parent, "type_url"), wireType));
    } else if (fieldNumber === 2 && wireType === WireType.LengthDelimited) {
      const { length } = this.reader.bytes();
      any.value = { start: this.reader.pos - length, end: this.reader.pos, path: fieldStep(parent, "value") };
    } else {
      this.reader.skip(wireType);
    }
  }

  private visitEntryField(map: MapField, entry: PathStep, fieldNumber: number, wireType: WireType): void {
    if (fieldNumber === 2) {
      this.visitValue(map.V, entry, wireType);
    } else if (fieldNumber !== 1) {
      this.reader.skip(wireType);
    } else if (hasStringKey(map)) {
      const key = this.checkString(keyStep(entry), wireType);
      entry.label = `[${JSON.stringify(this.codec.decode(key))}]`;
    } else {
      const method = methodFor({ kind: "scalar", T: map.K }) as "int32";
      entry.label = `[${this.reader[method]().toString()}]`;
    }
  }

  private visitValue(value: ValueInfo, path: PathStep, wireType: WireType, contents?: Contents): void {
    if (value.kind === "message") {
      const end = this.readEnd(path, wireType);
      this.frames.push({ type: value.T(), contents: contents || noContents(), end, path });
    } else if (isString(value)) {
      this.checkString(path, wireType);
    } else {
      this.reader.skip(wireType);
    }
  }

  private checkString(path: PathStep, wireType: WireType): Uint8Array {
    this.assertDelimited(path, wireType);
    const bytes = this.reader.bytes();
    const at = firstFaultIn(bytes, 0, bytes.length);
    const offset = this.reader.pos - bytes.length + at;
    if (at >= 0) this.found.push({ path, offset, reason: reasonAt(bytes, at, bytes.length) });
    return bytes;
  }

  private readEnd(path: PathStep, wireType: WireType): number {
    this.assertDelimited(path, wireType);
    return this.reader.uint32() + this.reader.pos;
  }

  /** protobuf-ts would read such a field as if it had a length, so it can't be passed over as unknown. */
  private assertDelimited(path: PathStep, wireType: WireType): void {
    if (wireType === WireType.LengthDelimited) return;
    throw new Error(`${spellPath(path, true)} has wire type ${wireType} and not 2 at offset ${this.reader.pos}`);
  }
}

/**
 * Lists every string in a message that isn't valid UTF-8, in wire order and in linear time, map keys
 * included. Unknown fields are passed over, and so is the payload of an `Any` unless `typeRegistry`
 * lists its type. It judges by UTF-8, whatever `fields` the type has. Malformed wire data is an error that gives its offset.
 */
export function findInvalidUtf8(
  type: MessageInfo,
  bytes: Uint8Array,
  options?: { typeRegistry?: readonly MessageInfo[] | undefined },
): InvalidString[] {
  return new Search(bytes, options?.typeRegistry ?? []).run(type);
}
