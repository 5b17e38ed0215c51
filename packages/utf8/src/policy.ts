import type { CodecOptions, InvalidPolicy } from "./types.ts";

export interface Policy extends CodecOptions {
  invalid: InvalidPolicy;
}

export function resolvePolicy(options: CodecOptions = {}, byDefault: InvalidPolicy): Policy {
  const { invalid = byDefault, onInvalid } = options ?? {};
  const known = ["throw", "replace", "preserve", "wtf8"];
  // A bare policy name in place of the options would otherwise be ignored.
  if (
    typeof options !== "object" ||
    !options ||
    !known.includes(invalid) ||
    (onInvalid && typeof onInvalid !== "function")
  ) {
    throw new TypeError(
      `Expected { invalid?: "${known.join('" | "')}", onInvalid?: function }, got ${JSON.stringify(options)}`,
    );
  }
  return { invalid, onInvalid };
}
