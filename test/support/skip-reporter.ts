const HEAVY = "They install packages, build apps or run older releases: `npm test -- --mode full` runs them.";

/** A line for each reason to skip, given each skipped test's note. Only the heavy tests have none. */
export function describeSkips(notes) {
  const reasons = notes.map((note) => note ?? HEAVY);
  return [...new Set(reasons)].map(
    (reason) => `Skipped ${reasons.filter((each) => each === reason).length}. ${reason}`,
  );
}

/** Ends a run with what was skipped, and how to run it. */
export class SkipReporter {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap(({ children }) => [...children.allTests("skipped")]);
    for (const line of describeSkips(skipped.map((test) => test.result().note))) console.log(line);
  }
}
