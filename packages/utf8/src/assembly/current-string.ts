// A custom codec gets one string and nothing else. If it hands that string on to one of our codecs,
// the loan lets ours say where in the message a fault is.
import type { Locator } from "../rules/fault.ts";

let lent: unknown;
let lender: Locator | undefined;

export function lend<Subject, Result>(
  subject: Subject,
  locator: Locator | undefined,
  use: (subject: Subject) => Result,
): Result {
  const outerLent = lent;
  const outerLender = lender;
  lent = subject;
  lender = locator;
  try {
    return use(subject);
  } finally {
    lent = outerLent;
    lender = outerLender;
  }
}

export function lenderOf(subject: unknown): Locator | undefined {
  return subject === lent ? lender : undefined;
}
