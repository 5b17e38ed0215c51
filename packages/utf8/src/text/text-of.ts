/**
 * For all our text beyond ASCII. A minifier turns an escape in a literal into the raw character, which a page in
 * another encoding then misreads. None folds this call, and all leave regular expressions and lone surrogates alone.
 */
export function textOf(...units: number[]): string {
  return String.fromCharCode(...units);
}

/** U+FFFD. In a lenient decoder's text, each one marks bad bytes or a real U+FFFD. */
export const MARK: string = /* @__PURE__ */ textOf(0xfffd);
