// The cross-engine suite in this process, where coverage and a debugger can see it.
import { expect, test } from "vitest";
import { same } from "../suite/harness.ts";
import { checks } from "../suite/index.ts";

for (const { name, run } of checks) test(name, run);

test.each([
  [{ path: "x" }, { offset: undefined }],
  [[], {}],
  [[1], Uint8Array.of(1)],
  [Uint8Array.of(1), [1]],
])("the suite's own comparison tells %j from %j", (actual, expected) => {
  expect(() => same(actual, expected)).toThrow("expected");
});
