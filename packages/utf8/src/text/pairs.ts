/**
 * Whether a surrogate pair starts at `index`. The library calls no `codePointAt`: in Node 24, Deno and Chromium, hot code
 * for it reads past the end of a string made by `slice`, and takes half an emoji there for a whole one.
 */
export function isPairAt(text: string, index: number): boolean {
  return (
    index + 1 < text.length &&
    (text.charCodeAt(index) & 0xfc00) === 0xd800 &&
    (text.charCodeAt(index + 1) & 0xfc00) === 0xdc00
  );
}

/** The text less the half of a pair that `slice` may have left at either end. */
export function withoutCutHalves(text: string): string {
  const start = (text.charCodeAt(0) & 0xfc00) === 0xdc00 ? 1 : 0;
  const cutAtEnd = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800 ? 1 : 0;
  return start || cutAtEnd ? text.slice(start, text.length - cutAtEnd) : text;
}
