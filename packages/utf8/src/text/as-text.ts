/** Converts a value that isn't a string as TextEncoder does, since stock accepts one that way. */
export function asText(value: unknown = ""): string {
  return `${value}`;
}
