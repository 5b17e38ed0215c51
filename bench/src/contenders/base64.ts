const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** Not every engine has `atob`. */
export function fromBase64(text: string): Uint8Array {
  const digits = text.replace(/=+$/, "");
  const bytes = new Uint8Array((digits.length * 3) >> 2);
  let bits = 0;
  for (let index = 0; index < digits.length; index++) {
    bits = (bits << 6) | DIGITS.indexOf(digits[index]);
    if (index % 4 > 0) bytes[(index * 3) >> 2] = bits >> (6 - 2 * (index % 4));
  }
  return bytes;
}
