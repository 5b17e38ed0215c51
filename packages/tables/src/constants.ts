// In a file of their own, so that the build inlines them. `===` is a call on Hermes, so each list is
// ordered for `<=`: `kind <= X` picks X and all before it, and `kind > X` all after it.

// Kinds of value: those with a length, then varints, then those of a fixed size.
export const STRING = 0;
export const MESSAGE = 1;
export const BYTES = 2;
/** A string whose field has a codec that isn't UTF-8's. */
export const LEGACY_STRING = 3;
export const INT32 = 4;
export const UINT32 = 5;
export const BOOL = 6;
export const SINT32 = 7;
export const INT64 = 8;
export const UINT64 = 9;
export const SINT64 = 10;
export const FIXED64 = 11;
export const SFIXED64 = 12;
export const DOUBLE = 13;
export const FLOAT = 14;
export const FIXED32 = 15;
export const SFIXED32 = 16;

export const LAST_WITH_LENGTH = 3;
/** The five kinds of long come next. */
export const LAST_32_BIT_VARINT = 7;
export const LAST_VARINT = 10;
export const LAST_LONG = 12;

// A field's cardinality.
export const SINGLE = 0;
export const ONEOF = 1;
export const LIST = 2;
export const MAP = 3;
export const PACKED = 4;

// As in the runtime's LongType, where a number comes last.
export const LONG_AS_BIGINT = 0;
export const LONG_AS_STRING = 1;

// The tags in a map's entry, where key and value are strings.
export const KEY_TAG = 0x0a;
export const VALUE_TAG = 0x12;

export const MAX_DEPTH = 100;
/** Higher tags are looked up in a Map, which keeps a table small. */
export const MAX_INDEXED_TAG = 2047;
/** A tag and any number, or a tag and a length. */
export const MAX_FIELD_BYTES = 16;

/** A longer string repays a native call of its own. */
export const MAX_BATCHED_BYTES = 4096;
export const MAX_BATCHED_UNITS = 255;
/** One batch's share of the input, and of the strings to write. Both keep its memory well under 1 MiB. */
export const BATCH_BYTES = 65_536;
export const BATCH_STRINGS = 256;
/** Parts the strings of a batch that is read. Text holds SYN far less often than 0, and one that does spoils its batch. */
export const SEPARATOR = 0x16;
export const SEPARATOR_TEXT = "\x16";
