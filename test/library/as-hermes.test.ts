// The paths that only Hermes and older engines take, in this process, where coverage can see them.
import { expect, test } from "vitest";
import { checks } from "../suite/index.ts";
import { SIGNS, withGlobals } from "../support/hosts.ts";

const hermes = { ...SIGNS.hermes, TextDecoder: undefined, TextEncoder: undefined, Buffer: undefined };

test("shared tag pairs, and well-formedness without the ES2024 methods", () => {
  // Each test file has a process of its own, so nothing needs these back.
  delete String.prototype.isWellFormed;
  delete String.prototype.toWellFormed;
  const chosen = checks.filter(({ name }) => /\btag\b|isWellFormed/.test(name));
  expect(chosen.length).toBe(6);
  for (const { run } of chosen) withGlobals(hermes, run);
});
