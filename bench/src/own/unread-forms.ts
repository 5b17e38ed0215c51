// Forms in which people paste bytes and which no format here reads. They are named, and not guessed at.

const FORMS: [description: string, pattern: RegExp][] = [
  ["a Python bytes literal", /^(?:bytearray\()?[bB](['"]).*\1\)?$/s],
  ["a hex dump from Wireshark", /^0{4} {2,}(?:[\da-f]{2} ){2}/i],
  ["a dump from od or hexdump", /^0{6,7} +[\da-z\\]{1,6}(?: +[^\n]*)?\n/i],
];

/** Numbers of one to three digits with something between them. Two digits each could as well be hex. */
function isDecimalList(text: string): boolean {
  const list = text.replace(
    /^(?:(?:new )?\w*Array\s*(?:\(\d+\))?|bytes|Buffer\.from|\[\]byte)?[\s([{]*|[\s)\]},;]*$/g,
    "",
  );
  const numbers = list.split(/[\s,]+/);
  const isByte = (number: string): boolean => /^-?(?:0|[1-9]\d{0,2})$/.test(number) && Number(number) < 256;
  const couldBeHex = list === text && numbers.every((number) => number.length === 2);
  return numbers.length > 1 && numbers.every(isByte) && !couldBeHex;
}

/** What the text looks like, if it is one of those forms. */
export function unreadFormOf(text: string): string | undefined {
  const trimmed = text.trim();
  // Binary data can start in any way.
  if (/[^\s!-~]/.test(trimmed)) return undefined;
  return isDecimalList(trimmed) ? "a list of decimal bytes" : FORMS.find(([, pattern]) => pattern.test(trimmed))?.[0];
}
