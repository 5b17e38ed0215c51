// A slow, obvious UTF-8, from the table of well-formed sequences in the Unicode Standard, chapter 3.
// It shares nothing with the library, and is itself held to the engine's TextDecoder.
const TAIL = [0x80, 0xbf];
// biome-ignore format: a table
const WELL_FORMED = [
  [[0x00, 0x7f]],
  [[0xc2, 0xdf], TAIL],
  [[0xe0, 0xe0], [0xa0, 0xbf], TAIL],
  [[0xe1, 0xec], TAIL, TAIL],
  [[0xed, 0xed], [0x80, 0x9f], TAIL],
  [[0xee, 0xef], TAIL, TAIL],
  [[0xf0, 0xf0], [0x90, 0xbf], TAIL, TAIL],
  [[0xf1, 0xf3], TAIL, TAIL, TAIL],
  [[0xf4, 0xf4], [0x80, 0x8f], TAIL, TAIL],
];
const WITH_SURROGATES = [[[0xed, 0xed], TAIL, TAIL], ...WELL_FORMED];

export const POLICIES = ["throw", "replace", "preserve", "wtf8"];

function within(byte, range) {
  return byte >= range[0] && byte <= range[1];
}

/** Returns the text, or `{ offset }` where the policy refuses. */
export function referenceDecode(bytes, policy) {
  const table = policy === "wtf8" ? WITH_SURROGATES : WELL_FORMED;
  let text = "";
  let at = 0;
  while (at < bytes.length) {
    const row = table.find((ranges) => within(bytes[at], ranges[0])) ?? [];
    let matched = 0;
    while (matched < row.length && within(bytes[at + matched], row[matched])) matched++;
    if (matched > 0 && matched === row.length) {
      let point = bytes[at] - [0, 0xc0, 0xe0, 0xf0][matched - 1];
      for (let next = 1; next < matched; next++) point = point * 64 + bytes[at + next] - 0x80;
      text += String.fromCodePoint(point);
      at += matched;
    } else if (policy === "replace") {
      text += "\ufffd";
      at += Math.max(1, matched);
    } else if (policy === "preserve") {
      text += String.fromCharCode(0xdc00 + bytes[at++]);
    } else {
      return { offset: at };
    }
  }
  return text;
}

/** Returns the bytes, or `{ offset }` where the policy refuses. */
export function referenceEncode(text, policy) {
  const bytes = [];
  for (let index = 0; index < text.length; index++) {
    let point = text.codePointAt(index);
    if (point > 0xffff) index++;
    if (point >= 0xd800 && point <= 0xdfff && policy !== "wtf8") {
      if (policy === "preserve" && point >= 0xdc80 && point <= 0xdcff) {
        bytes.push(point - 0xdc00);
        continue;
      }
      if (policy !== "replace") return { offset: index };
      point = 0xfffd;
    }
    const tails = [0x7f, 0x7ff, 0xffff, 0x10ffff].findIndex((highest) => point <= highest);
    bytes.push([0, 0xc0, 0xe0, 0xf0][tails] + (point >> (6 * tails)));
    for (let tail = tails - 1; tail >= 0; tail--) bytes.push(0x80 + ((point >> (6 * tail)) % 64));
  }
  return new Uint8Array(bytes);
}
