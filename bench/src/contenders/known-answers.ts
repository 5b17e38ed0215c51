// Answers that a codec must give on a device before it is timed there, at lengths that reach each of its routes.
import type { BinaryOptions } from "protobuf-ts-codecs";

const GOOD: [text: string, bytes: number[]][] = [
  ["a", [0x61]],
  ["é", [0xc3, 0xa9]],
  ["語", [0xe8, 0xaa, 0x9e]],
  ["😀", [0xf0, 0x9f, 0x98, 0x80]],
  ["\ufeff\0", [0xef, 0xbb, 0xbf, 0]],
];
const BAD = [[0x80], [0xff], [0xc0, 0xaf], [0xe2, 0x82], [0xed, 0xa0, 0x80], [0xf4, 0x90, 0x80, 0x80]];
const REPEATS = [1, 5, 20, 70, 400, 3000];

function withLength(bytes: number[]): Uint8Array {
  const prefix: number[] = [];
  let rest = bytes.length;
  for (; rest > 0x7f; rest >>= 7) prefix.push((rest & 0x7f) | 0x80);
  return new Uint8Array(prefix.concat(rest, bytes));
}

function throws(run: () => unknown): boolean {
  try {
    run();
    return false;
  } catch {
    return true;
  }
}

/** Throws at the first wrong answer. The options are to have stock's policies. */
export function checkKnownAnswers({ readerFactory, writerFactory }: BinaryOptions): void {
  const read = (bytes: number[]): string => readerFactory(withLength(bytes)).string();
  const writes = (text: string, bytes: number[]): boolean =>
    writerFactory().string(text).finish().join() === withLength(bytes).join();
  for (const [piece, pieceBytes] of GOOD) {
    for (const repeats of REPEATS) {
      const text = piece.repeat(repeats);
      const bytes = Array.from({ length: repeats }, () => pieceBytes).flat();
      const sample = `${bytes.length} bytes of text`;
      if (read(bytes) !== text) throw new Error(`reads ${sample} wrongly`);
      if (!writes(text, bytes)) throw new Error(`writes ${sample} wrongly`);
      if (!writes(`${text}\ud83d`, bytes.concat(0xef, 0xbf, 0xbd)))
        throw new Error(`writes half an emoji after ${sample} wrongly`);
      if (!BAD.every((bad) => throws(() => read(bytes.concat(bad)))))
        throw new Error(`accepts bad UTF-8 after ${sample}`);
    }
  }
}
