// Knows a string's field without standing between generated code and our reader. It follows FieldReader's rule, but
// looks only where a message may start, and at a bad string. It keeps one entry for each message that is open.
import type { FieldTracker, Reader } from "@protobuf-ts-codecs/reader/internal";
import { varintAt } from "@protobuf-ts-codecs/wire";
import type { OpenMessage, Scope, ScopeField } from "./scope.ts";

const imported = { varintAt };

export class FieldFinder implements FieldTracker {
  private readonly reader: Reader;
  private open: OpenMessage;
  /** A tag leads to one value, and a tag from before the message to none. */
  private usedTagAt: number;

  constructor(reader: Reader, root: Scope) {
    this.reader = reader;
    this.open = { scope: root, end: Infinity, outer: undefined };
    this.usedTagAt = reader.tagAt;
  }

  get field(): ScopeField | undefined {
    const { input, tagAt } = this.reader;
    if (tagAt === this.usedTagAt) return undefined;
    let { open } = this;
    while (tagAt >= open.end) open = open.outer as OpenMessage;
    this.open = open;
    const first = input[tagAt];
    return open.scope.field((first < 0x80 ? first : imported.varintAt(input, tagAt)) >>> 3);
  }

  beforeUint32(): void {
    const { reader } = this;
    const scope = this.field?.inner;
    this.usedTagAt = reader.tagAt;
    if (!scope) return;
    // The length, as the reader is about to give it: the lower 32 bits.
    let { pos } = reader;
    let byte = reader.input[pos++];
    let length = byte & 0x7f;
    for (let shift = 7; byte > 0x7f; shift += 7) {
      byte = reader.input[pos++];
      if (shift < 32) length |= (byte & 0x7f) << shift;
    }
    this.open = { scope, end: pos + (length >>> 0), outer: this.open };
  }
}
