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
