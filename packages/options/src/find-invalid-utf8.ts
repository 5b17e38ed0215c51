import { type FieldInfo, type IBinaryReader, type MessageInfo, ScalarType, WireType } from "@protobuf-ts/runtime";
import { createReaderFactory } from "@protobuf-ts-codecs/reader";
import { type InvalidReason, pureJsCodec } from "@protobuf-ts-codecs/utf8";
import { findBadSequence, reasonAt } from "@protobuf-ts-codecs/utf8/internal";
import { type PathStep, spellPath } from "./field-path.ts";

/** A string field that isn't valid UTF-8, with its first fault. */
export interface InvalidString {
  /** By .proto field names: `items[3].name`, `labels["en"]` for a map value, `labels["e\ufffd"] (key)` for a key. */
  readonly path: string;
  /** Of the first bad byte, in the whole message. */
  readonly offset: number;
  readonly reason: InvalidReason;
}

type MapField = FieldInfo & { kind: "map" };
type ValueInfo = FieldInfo | MapField["V"];

/** What a message has held so far. It outlives one occurrence, because a later one merges into it. */
interface Contents {
  counts: Map<FieldInfo, number>;
  /** By field, or by oneof, whose members replace each other. */
  children: Map<FieldInfo | string, { field: FieldInfo; contents: Contents }>;
}

type Frame = { end: number; path: PathStep | undefined } & (
  | { type: MessageInfo; contents: Contents }
  | { map: MapField; path: PathStep }
);

type KeyMethod = `${"int" | "uint" | "sint" | "fixed" | "sfixed"}${32 | 64}` | "bool";

function noContents(): Contents {
  return { counts: new Map(), children: new Map() };
}

/** Walks a message with a stack of its own, so that no nesting overflows the engine's. */
class Search {
  private readonly codec = pureJsCodec();
  private readonly reader: IBinaryReader;
  private readonly frames: Frame[];
  private readonly fieldsByType = new Map<MessageInfo, Map<number, FieldInfo>>();
  private readonly found: { path: PathStep; offset: number; reason: InvalidReason }[] = [];

  constructor(type: MessageInfo, bytes: Uint8Array) {
    this.reader = createReaderFactory(this.codec)(bytes);
    this.frames = [{ type, contents: noContents(), end: this.reader.len, path: undefined }];
  }

  run(): InvalidString[] {
    const { reader, frames } = this;
    while (frames.length > 0) {
      const frame = frames[frames.length - 1];
      const start = reader.pos;
      if (start === frame.end) {
        frames.pop();
        continue;
      }
      const [fieldNumber, wireType] = reader.tag();
      if ("map" in frame) this.visitEntryField(frame.map, frame.path, fieldNumber, wireType);
      else this.visitField(this.fieldsOf(frame.type).get(fieldNumber), frame.contents, frame.path, wireType);
      if (Math.max(reader.pos, frames[frames.length - 1].end) > frame.end) {
        throw new RangeError(
          `premature EOF: the field at offset ${start} runs past its message's end, at ${frame.end}`,
        );
      }
    }
    return this.found.map(({ path, offset, reason }) => ({ path: spellPath(path), offset, reason }));
  }

  private fieldsOf(type: MessageInfo): Map<number, FieldInfo> {
    const fields = this.fieldsByType.get(type) ?? new Map(type.fields.map((field) => [field.no, field]));
    this.fieldsByType.set(type, fields);
    return fields;
  }

  private visitField(
    field: FieldInfo | undefined,
    contents: Contents,
    parent: PathStep | undefined,
    wireType: WireType,
  ): void {
    if (!field) return void this.reader.skip(wireType);
    const path = { parent, label: parent ? `.${field.name}` : field.name };
    if (field.kind === "map") {
      const defaultKey = field.K === ScalarType.STRING ? '""' : field.K === ScalarType.BOOL ? "false" : "0";
      const entry = { parent: path, label: `[${defaultKey}]` };
      this.frames.push({ map: field, end: this.readEnd(entry, wireType), path: entry });
    } else if (field.repeat) {
      const index = contents.counts.get(field) ?? 0;
      contents.counts.set(field, index + 1);
      path.label += `[${index}]`;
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

  private visitEntryField(map: MapField, entry: PathStep, fieldNumber: number, wireType: WireType): void {
    if (fieldNumber === 2) {
      this.visitValue(map.V, entry, wireType);
    } else if (fieldNumber !== 1) {
      this.reader.skip(wireType);
    } else if (map.K === ScalarType.STRING) {
      const key = this.checkString({ parent: entry, label: " (key)" }, wireType);
      entry.label = `[${JSON.stringify(this.codec.decode(key))}]`;
    } else {
      const method = ScalarType[map.K].toLowerCase() as KeyMethod;
      entry.label = `[${this.reader[method]().toString()}]`;
    }
  }

  private visitValue(value: ValueInfo, path: PathStep, wireType: WireType, contents?: Contents): void {
    if (value.kind === "message") {
      this.frames.push({
        type: value.T(),
        contents: contents ?? noContents(),
        end: this.readEnd(path, wireType),
        path,
      });
    } else if (value.kind === "scalar" && value.T === ScalarType.STRING) {
      this.checkString(path, wireType);
    } else {
      this.reader.skip(wireType);
    }
  }

  private checkString(path: PathStep, wireType: WireType): Uint8Array {
    this.assertDelimited(path, wireType);
    const bytes = this.reader.bytes();
    const at = findBadSequence(bytes);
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
    throw new Error(`${spellPath(path)} has wire type ${wireType} and not 2 at offset ${this.reader.pos}`);
  }
}

/**
 * Lists every string in a message that isn't valid UTF-8, in wire order and in linear time, map keys
 * included. Unknown fields and the payload of an `Any` are passed over. Malformed wire data is an
 * error that gives its offset.
 */
export function findInvalidUtf8(type: MessageInfo, bytes: Uint8Array): InvalidString[] {
  return new Search(type, bytes).run();
}
