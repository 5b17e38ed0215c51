// The build inlines these. The runtime's WireType is an object, whose every use would be a property lookup.
export const VARINT = 0;
export const BIT64 = 1;
export const LENGTH_DELIMITED = 2;
export const START_GROUP = 3;
export const END_GROUP = 4;
export const BIT32 = 5;

export const MAX_VARINT_BYTES = 10;
/** Of a tag or a length. */
export const MAX_PREFIX_BYTES = 5;
export const MAX_GROUP_DEPTH = 100;
/** A path goes this many messages down, as far as protobuf's C++ and Java parsers do. A sender chooses the depth. */
export const MAX_PATH_DEPTH = 100;
export const MAX_MESSAGE_BYTES = 0x7fffffff;

export function messageTooLarge(): RangeError {
  return new RangeError("The message is past protobuf's limit of 2 GiB");
}
