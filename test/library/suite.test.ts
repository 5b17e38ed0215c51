// The cross-engine suite in this process, where coverage and a debugger can see it.
import { test } from "vitest";
import { checks } from "../suite/index.ts";

for (const { name, run } of checks) test(name, run);
