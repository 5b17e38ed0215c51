import { test } from "vitest";

/** `npm test -- --mode full`, as CI runs it. A quick run samples the exhaustive loops on slow engines, and leaves out the heavy tests. */
export const isFullRun = import.meta.env.MODE === "full";

/** For a test that installs packages, builds an app or times something. */
export const heavyTest = test.runIf(isFullRun);
