/** A global may be anything, such as an element that has its name as an id, so any error means no. */
export function attempt<Result>(run: () => Result): Result | false {
  try {
    return run();
  } catch {
    return false;
  }
}
