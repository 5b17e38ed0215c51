import fc from "fast-check";
import { test } from "vitest";
import { properties } from "../fuzz/properties.ts";
import { SEED } from "../support/arbitraries.ts";

test.each(Object.keys(properties))("%s", (name) => {
  fc.assert(properties[name], { seed: SEED, numRuns: 1500 });
});
