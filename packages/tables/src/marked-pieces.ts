import { textOf } from "@protobuf-ts-codecs/utf8/internal";

export const MARK: string = /* @__PURE__ */ textOf(0xfffd);

/**
 * Calls `take` with the index of each of `pieces` that holds U+FFFD. `text` is the pieces with one unit
 * between them, and `mark` the first U+FFFD in it. Hermes searches a string at a tenth of the cost of any loop.
 */
export function eachMarked(pieces: string[], text: string, mark: number, take: (index: number) => void): void {
  for (let index = 0, end = 0; mark >= 0; index++) {
    end += pieces[index].length + 1;
    if (end <= mark) continue;
    take(index);
    mark = text.indexOf(MARK, end);
  }
}
