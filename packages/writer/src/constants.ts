// In a file of their own, so that the build inlines them.

/** The writer itself encodes only strings shorter than this, whose ASCII needs a prefix of one byte. */
export const MAX_INLINE_UNITS = 128;
/** `copyWithin` needs no view, but moves one byte at a time on Hermes 0.12. */
export const MAX_COPY_WITHIN = 256;

export const MIN_BUFFER_BYTES = 1024;
/** A larger buffer is let go, so that one huge message doesn't stay in memory. */
export const MAX_KEPT_BYTES = 2 ** 20;
/** Doubling stops here, to keep clear of the engine's largest array. */
export const MAX_HEADROOM = 2 ** 28;
