// In a file of their own, so that the build inlines them.
export const MAX_MESSAGE_BYTES = 0x7fffffff;
export const MAX_GROUP_DEPTH = 100;
/** The longest string that the reader tries as ASCII before it asks the codec. */
export const MAX_INLINE_BYTES = 12;

// The runtime's WireType is an object, whose every use would be a property lookup.
export const VARINT = 0;
export const BIT64 = 1;
export const LENGTH_DELIMITED = 2;
export const START_GROUP = 3;
export const END_GROUP = 4;
export const BIT32 = 5;
