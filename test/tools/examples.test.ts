import { expect, test } from "vitest";
import { runTypeScript } from "../support/commands.ts";

test.each([
  ["grpc", ["You said: こんにちは 👋"]],
  ["proxy", ["read field 1: truncated", "write field 1: surrogate", "0a0361e2821002"]],
  ["latin1", ["Müller 5€", "0a0c4dc3bc6c6c65722035e282ac"]],
])("examples/%s", (name, lines) => {
  expect(runTypeScript(`examples/${name}/main.ts`).trim().split("\n")).toEqual(lines);
});
