/** Converts a value that isn't a string as TextEncoder does, since stock accepts one that way. */
export function asText(value: unknown = ""): string {
  // A loose transpiler turns a template into `+`, which asks for `valueOf` first.
  return "".concat(value as string);
}
