import type { AnyBinaryOptions } from "./create-binary-options.ts";

export const READ_KEYS = ["readerFactory", "readUnknownField"] as const;
export const WRITE_KEYS = ["writerFactory", "writeUnknownFields"] as const;

/** Copies the options that are set, so that an undefined one never hides a default. */
export function definedOptions(
  options: AnyBinaryOptions | undefined,
  keys: readonly (keyof AnyBinaryOptions)[],
): AnyBinaryOptions {
  const defined: Record<string, unknown> = {};
  for (const key of keys) if (options?.[key] !== undefined) defined[key] = options[key];
  return defined;
}

/** Catches a codec passed where its options belong, which would otherwise change nothing. */
export function assertBinaryOptions(options: AnyBinaryOptions): void {
  if (typeof options !== "object" || options === null || "decode" in options || "encode" in options) {
    throw new TypeError("Expected binary options, such as binaryOptions or createBinaryOptions(codec)");
  }
}

export function isPlainObject(value: unknown): boolean {
  return {}.toString.call(value) === "[object Object]";
}

/** The runtime spreads a call's options over its defaults, so it sees none that is inherited. */
export function givesOption(options: AnyBinaryOptions, key: keyof AnyBinaryOptions): boolean {
  return Object.prototype.propertyIsEnumerable.call(options, key);
}
