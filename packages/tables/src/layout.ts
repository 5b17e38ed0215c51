// What the two loops see of a type and its fields.
import type { IMessageType, LongType } from "@protobuf-ts/runtime";
import type { Decoder, Encoder } from "@protobuf-ts-codecs/utf8/internal";

// biome-ignore lint/suspicious/noExplicitAny: the loops check each value as they use it
export type Message = Record<string | symbol, any>;

export type Type = IMessageType<Message>;

/** What `fields` gives one field's strings. A direction that is undefined goes by the call's codec. */
export interface FieldConversions {
  decoder: Decoder | undefined;
  encoder: Encoder | undefined;
}

/** All entries have the same properties, so that the loops see one shape. */
export interface Entry extends FieldConversions {
  /** With the wire type that this entry reads and writes. */
  tag: number;
  kind: number;
  cardinality: number;
  name: string;
  /** The message's property: the field's name, or its oneof's. */
  property: string;
  /** The value that isn't written. */
  absent: unknown;
  longType: LongType;
  /** Of a message, or of a map's entry. */
  inner: Table | undefined;
  /** The size of its last length prefix, which the next one most likely has too. */
  prefixBytes: number;
  /** Where its property is in the table's `defaults`, or their length if it has none. */
  defaultAt: number;
}

export abstract class Table {
  /** Undefined for a map's entry. */
  abstract readonly type: Type | undefined;
  abstract readonly hasFieldCodecs: boolean;
  /** In the order of writing. Empty until `check`, since types can be recursive. */
  entries: Entry[] = [];
  /** Those that can hold a string for the batch. */
  textEntries: Entry[] = [];
  byTag: (Entry | undefined)[] = [];
  byHighTag: Map<number, Entry> = new Map();
  fieldNumbers: Set<number> = new Set();
  isFilled = false;
  isForSize = false;
  isOfOurRuntime = false;
  /** Whether this is the entry of a map from strings to strings. */
  isTextPair = false;
  /** The type, or for code for size this table. */
  abstract creator: { create(): Message };
  /** The last call in which it was checked. */
  checkedIn = 0;
  /** For code for size, whose own `create` is slow: each default's property, then the value or what makes one. */
  defaults: unknown[] = [];
  defaultsEnd = 0;
  /** The size of the last whole message that it wrote. */
  lastBytes = 0;
  /** Why the last `check` failed. */
  reason = "";
  /** Whether the table can stand in for the type. It looks again whenever a function has been replaced, as by a spy. */
  abstract check(): boolean;
  /** The same for one call, which needn't look at the other direction's functions. */
  abstract canRead(): boolean;
  abstract canWrite(): boolean;
}
