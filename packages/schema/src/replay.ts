// Finds a string's field afterwards. The reader keeps a trail of the calls that can enter a message, and a FieldReader
// makes those calls again. So it gives the field that one would have, whatever code did the reading.
import { type FieldTracker, Reader } from "@protobuf-ts-codecs/reader/internal";
import { FieldReader } from "./field-reader.ts";
import type { Scope, ScopeField } from "./scope.ts";

export class Replay implements FieldTracker {
  private readonly reader: Reader;
  private readonly root: Scope;
  /** Each call goes on from here in the trail, so any number of bad strings take one pass. */
  private next: number;
  private again: FieldReader | undefined;

  constructor(reader: Reader, root: Scope) {
    this.reader = reader;
    this.root = root;
    // A tag from before the message is none of its own.
    reader.trail = [reader.tagAt];
    this.next = 1;
    this.again = undefined;
  }

  get field(): ScopeField | undefined {
    const { input, decoder, tagAt } = this.reader;
    const trail = this.reader.trail as number[];
    this.again ||= new FieldReader(new Reader(input, decoder), input, this.root);
    const { again } = this;
    while (this.next < trail.length) {
      again.pos = trail[this.next++];
      again.tag();
      if (again.field?.inner) again.uint32();
    }
    if (tagAt === trail[trail.length - 1]) return undefined;
    again.pos = tagAt;
    again.tag();
    return again.field;
  }
}
