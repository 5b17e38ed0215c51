// In a file of their own, so that the build inlines them.
export const MAX_MESSAGE_BYTES = 0x7fffffff;
export const MAX_PREFIX_BYTES = 5;
export const MAX_VARINT_BYTES = 10;
/** The longest string that the writer encodes before it asks the codec. Its prefix must fit one byte. */
export const MAX_INLINE_UNITS = 32;
/** `copyWithin` needs no view, but moves one byte at a time on Hermes. */
export const MAX_COPY_WITHIN = 1024;

export const MIN_BUFFER_BYTES = 1024;
/** A larger buffer is let go, so that one huge message doesn't stay in memory. */
export const MAX_KEPT_BYTES = 2 ** 20;
/** Doubling stops here, to keep clear of the engine's largest array. */
export const MAX_HEADROOM = 2 ** 28;
