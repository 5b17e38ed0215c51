// Bytes as people paste them: hex, base64 and the dumps of common tools.

/** Thrown for text that is clearly meant as this format. It says more than any other reading's failure. */
export class DamagedText extends Error {}

const HEX_SEPARATORS = /\b0x|\\x|[\s,:-]/gi;
/** Text is taken for a damaged form of a format if at most this share of it doesn't belong there. */
const MAX_STRAY_SHARE = 0.1;
/** A few bytes look like anything. */
const MIN_TEXT_LENGTH = 6;

/** Drops the quotes around a line, and a comma after them. */
function unquoted(line: string): string {
  return line.trim().replace(/^(["'`])(.*)\1,?$/, "$2");
}

function assertNoStray(lines: string[], stray: RegExp, format: string): void {
  const all = lines.join("");
  const count = all.split(stray).length - 1;
  if (all.length < MIN_TEXT_LENGTH || count > Math.max(1, all.length * MAX_STRAY_SHARE)) return;
  throw new DamagedText(`line ${lines.findIndex((line) => stray.test(line)) + 1} has a character that isn't ${format}`);
}

/** The output of `xxd` or `hexdump -C`: on each line an offset, up to 16 bytes, and the same as text. */
function fromDump(lines: string[]): Buffer | undefined {
  const isXxd = /^0{7,8}: [\da-f]{2}/i.test(lines.find(Boolean) ?? "");
  if (!isXxd && !/^0{8} {2}[\da-f]{2} .*\|$/i.test(lines.find(Boolean) ?? "")) return undefined;
  const rows: Buffer[] = [];
  let length = 0;
  let isRepeating = false;
  lines.forEach((line, index) => {
    isRepeating ||= line === "*";
    if (line === "" || line === "*") return;
    const pattern = isXxd ? /^([\da-f]+): ((?:[\da-f]+ ?)+?)(?: {2}|$)/i : /^([\da-f]+)((?: +[\da-f]{2})*)(?: +\||$)/i;
    const [, offset, digits = ""] = line.match(pattern) ?? [];
    const start = Number.parseInt(offset, 16);
    // A star stands for rows that repeat the one before.
    for (const last = rows.at(-1); isRepeating && last?.length && length < start; length += last.length)
      rows.push(last);
    isRepeating = false;
    const hex = digits.replaceAll(" ", "");
    if (start !== length || hex.length % 2 === 1)
      throw new DamagedText(`line ${index + 1} of the dump is damaged, or follows a gap`);
    rows.push(Buffer.from(hex, "hex"));
    length += hex.length / 2;
  });
  return Buffer.concat(rows);
}

export function fromHex(text: string): Buffer | undefined {
  const lines = text.split("\n").map(unquoted);
  const dumped = fromDump(lines);
  if (dumped) return dumped;
  const digitLines = lines.map((line) => line.replace(HEX_SEPARATORS, ""));
  const digits = digitLines.join("");
  if (!digits) return undefined;
  if (/[^\da-f]/i.test(digits)) return void assertNoStray(digitLines, /[^\da-f]/i, "hex");
  if (digits.length % 2 === 1) throw new DamagedText("it has an odd number of digits");
  return Buffer.from(digits, "hex");
}

export function fromBase64(text: string): Buffer | undefined {
  const digitLines = text.split("\n").map((line) => unquoted(line).replace(/\s/g, ""));
  const digits = digitLines.join("");
  if (!digits) return undefined;
  if (/[^\w+/=-]/.test(digits)) return void assertNoStray(digitLines, /[^\w+/=-]/, "base64");
  // gRPC-web's text format pads each chunk on its own.
  const chunks = digits.split(/=+/);
  if (chunks.some((chunk) => chunk.length % 4 === 1)) throw new Error("a digit is missing or too many");
  return Buffer.concat(chunks.map((chunk) => Buffer.from(chunk, "base64")));
}

/** One JSON value, or one on each line. */
export function isJson(text: string): boolean {
  const parses = (json: string): boolean => {
    try {
      return typeof JSON.parse(json) === "object";
    } catch {
      return false;
    }
  };
  return parses(text) || text.trim().split("\n").every(parses);
}

/** Whether the lines could be one text that was wrapped: all of one width, but for a shorter last one, and with no padding inside. */
export function looksWrapped(lines: string[]): boolean {
  const width = lines[0].length;
  return lines.every((line, index) =>
    index === lines.length - 1 ? line.length <= width : line.length === width && !line.endsWith("="),
  );
}
