import type { InvalidText } from "./fault.ts";

/**
 * What a codec does with bad bytes when it reads, and with a lone surrogate when it writes.
 *
 * - `"throw"`: a `Utf8Error`, both ways.
 * - `"replace"`: U+FFFD, once for each maximal bad subpart or lone surrogate.
 * - `"preserve"`: bad byte NN reads as U+DCNN, and U+DC80 to U+DCFF write as that byte again.
 *   Writing any other lone surrogate throws.
 * - `"wtf8"`: a surrogate reads from, and writes as, its three-byte form. Other bad bytes throw.
 *
 * The last two can write bytes that other protobuf libraries refuse.
 */
export type InvalidPolicy = "throw" | "replace" | "preserve" | "wtf8";

/** What the four UTF-8 codecs take. An unknown policy is a TypeError. */
export interface CodecOptions {
  invalid?: InvalidPolicy | undefined;
  /** Called once for each bad string that the policy or the fallback lets through. If it throws, so does the call. */
  onInvalid?: ((fault: InvalidText) => void) | undefined;
  /** Reads, whole, each string that isn't valid UTF-8. Writing still goes by `invalid`. */
  fallback?: { decode(bytes: Uint8Array): string } | undefined;
}

export interface Policy extends CodecOptions {
  invalid: InvalidPolicy;
}

export function resolvePolicy(options: CodecOptions & { fatal?: unknown } = {}, byDefault: InvalidPolicy): Policy {
  // TextDecoder's `fatal` isn't in the type, but JavaScript callers pass it and mean it.
  const { fatal, onInvalid, fallback } = options ?? {};
  const { invalid = fatal ? "throw" : fatal === false ? "replace" : byDefault } = options ?? {};
  const known = ["throw", "replace", "preserve", "wtf8"];
  // A bare policy name in place of the options would otherwise be ignored.
  const isObject = typeof options === "object" && options !== null;
  if (!isObject || !known.includes(invalid) || (onInvalid && typeof onInvalid !== "function")) {
    throw new TypeError(
      `Expected { invalid?: "${known.join('" | "')}", onInvalid?: function }, got ${JSON.stringify(options)}`,
    );
  }
  if (fallback !== undefined && typeof fallback?.decode !== "function") {
    throw new TypeError("The fallback has no decode(). Expected a codec, such as the result of windows1252Codec()");
  }
  return { invalid, onInvalid, fallback };
}
