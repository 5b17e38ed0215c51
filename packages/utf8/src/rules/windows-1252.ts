/** What the bytes 80 to 9f stand for in the WHATWG table. Every other byte is its own code point. */
export const FROM_80_TO_9F = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function isOwnCodePoint(value: number): boolean {
  return value < 0x80 || (value >= 0xa0 && value <= 0xff);
}

export function windows1252Unit(byte: number): number {
  return isOwnCodePoint(byte) ? byte : FROM_80_TO_9F.charCodeAt(byte - 0x80);
}
