// Knows a string's field without standing between generated code and our reader. It follows FieldReader's rule, but
// looks only where a message may start, and at a bad string. It keeps one entry for each message that is open.
import type { FieldTracker, Reader } from "@protobuf-ts-codecs/reader/internal";
import { varintAt } from "@protobuf-ts-codecs/wire";
import type { OpenMessage, Scope, ScopeField } from "./scope.ts";

const imported = { varintAt };

/** A tag of two bytes holds a lower field number. The first two of a longer one give this or more. */
const TWO_BYTE_FIELDS = 2048;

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
    while (tagAt >= this.open.end) this.open = this.open.outer as OpenMessage;
    return this.open.scope.field(imported.varintAt(input, tagAt) >>> 3);
  }

  /** Hot. It makes no call for the usual tag and length, since calls would take a tenth of a read on Hermes. */
  beforeUint32(): void {
    const { input, tagAt, pos } = this.reader;
    if (tagAt === this.usedTagAt) return;
    while (tagAt >= this.open.end) this.open = this.open.outer as OpenMessage;
    const { open } = this;
    const first = input[tagAt];
    const fieldNumber = first < 0x80 ? first >> 3 : ((first & 0x7f) >> 3) | (input[tagAt + 1] << 4);
    let scope = open.scope.innerScopes[fieldNumber];
    if (scope === undefined) {
      scope = this.field?.inner || false;
      if (fieldNumber < TWO_BYTE_FIELDS) open.scope.innerScopes[fieldNumber] = scope;
    }
    this.usedTagAt = tagAt;
    if (!scope) return;
    // The length, as the reader is about to give it: the lower 32 bits.
    let end = pos + 1;
    let length = input[pos] & 0x7f;
    for (let shift = 7; input[end - 1] > 0x7f; shift += 7, end++)
      if (shift < 32) length |= (input[end] & 0x7f) << shift;
    this.open = { scope, end: end + (length >>> 0), outer: open };
  }
}
