/**
 * Why text is bad. `"truncated"` is a sequence cut short by the end or by another character.
 * `"surrogate"` is an encoded surrogate when reading, and is the only reason when writing.
 */
export type InvalidReason = "overlong" | "truncated" | "surrogate" | "out-of-range" | "stray-continuation";

/** The first fault in a string. It never holds the text. */
export interface InvalidText {
  readonly direction: "read" | "write";
  readonly reason: InvalidReason;
  /** Reading: of the first bad byte in the bytes that the caller passed. Writing: the UTF-16 index. */
  readonly offset: number;
  /** Set under our reader and writer. In a map, it is 1 for a key and 2 for a value. */
  readonly fieldNumber: number | undefined;
  /**
   * Where the string is in the message: `1[728].5[1]` under our reader and writer, and
   * `items[728].tags[1]` through a bound or installed type.
   */
  readonly path?: string | undefined;
}

/** Where a string is, as far as its reader or writer knows. */
export interface Place {
  fieldNumber?: number;
  path?: string;
  /** The message type that the path starts from. */
  typeName?: string;
  /** What that type knows of the field. `key` is the key of `fields` that would cover the string. */
  field?: { key: string };
  /** The offset, in the whole message, of the bytes that the codec was given. */
  origin?: number;
  /** The field's tag as it was read, or 0. A wire type other than 2 means that the bytes were never a string. */
  tag?: number;
  /** Gets an error before it is thrown. Its offset counts in the bytes that the codec was given. */
  onRefusal?(error: Error): void;
}

/** Asked only when text is bad, so that valid text pays nothing for a path. */
export interface Locator {
  locate(): Place;
  /** For a caller that may start again, and so must not let a user's codec see the string yet. */
  beforeCustomCodec?(): void;
}

export function faultIn(
  { fieldNumber, path, origin = 0 }: Place = {},
  direction: InvalidText["direction"],
  reason: InvalidReason,
  offset: number,
): InvalidText {
  return { direction, reason, offset: origin + offset, fieldNumber, path };
}

/** What to say of a field that can't be a string, a message or bytes. */
export function describeMismatch(tag?: number): string {
  return !tag || (tag & 7) === 2 ? "" : `: the field has wire type ${tag & 7}, so the two schemas differ`;
}

/** The sentence that ends an error's message, since transports keep nothing else of an error. */
export function describePath({ path, typeName }: Place): string {
  return path ? ` The string is at ${path}${typeName ? ` in ${typeName}` : ""}.` : "";
}
