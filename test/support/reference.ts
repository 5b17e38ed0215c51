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

/** The code points of the bytes 80 to 9f, from the Encoding Standard's index. */
// biome-ignore format: a table
const WINDOWS_1252 = [
  0x20ac, 0x81, 0x201a, 0x192, 0x201e, 0x2026, 0x2020, 0x2021, 0x2c6, 0x2030, 0x160, 0x2039, 0x152, 0x8d, 0x17d, 0x8f,
  0x90, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014, 0x2dc, 0x2122, 0x161, 0x203a, 0x153, 0x9d, 0x17e, 0x178,
];

export function referenceWindows1252(bytes) {
  return Array.from(bytes, (byte) => String.fromCharCode(WINDOWS_1252[byte - 0x80] ?? byte)).join("");
}

/** The rule of `mixedTextFallback`. */
export function referenceMixed(bytes) {
  const { offset } = referenceDecode(bytes, "throw");
  if (offset !== undefined) {
    const [before, after] = [bytes.subarray(0, offset), bytes.subarray(offset)];
    const [ellipsis = ""] = referenceDecode(after, "preserve").match(/(\.\.\.|\u2026)$/) ?? [];
    const rest = Array.from(after.subarray(0, after.length - (ellipsis ? 3 : 0)));
    const starts = (row) => rest.length < row.length && rest.every((byte, index) => within(byte, row[index]));
    const isLikely = before.some((byte) => byte > 0x7f) || ["240,159", "226,128"].includes(rest.slice(0, 2).join());
    if (WELL_FORMED.some(starts) && isLikely) return `${referenceDecode(before, "throw")}\ufffd${ellipsis}`;
  }
  const isEscape = (character) => character >= "\udc80" && character <= "\udcff";
  return Array.from(referenceDecode(bytes, "preserve"), (character) =>
    isEscape(character) ? referenceWindows1252([character.charCodeAt(0) - 0xdc00]) : character,
  ).join("");
}
