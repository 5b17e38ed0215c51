const ANYTHING = /^/;

/** Passes on the result of a match, after making the engine let go of its subject, which `RegExp.input` would pin. */
export function forgetMatch<Result>(result: Result): Result {
  ANYTHING.test("");
  return result;
}
