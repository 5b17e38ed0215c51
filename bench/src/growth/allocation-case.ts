// What writing one 16 MiB string allocates, as a multiple of the result.
import { Simple } from "@protobuf-ts-codecs/codegen/speed-bigint/strings.ts";
import { binaryOptions } from "protobuf-ts-codecs";
import { countAllocations } from "./count-allocations.ts";

const BYTES = 2 ** 24;

const TEXTS: Record<string, () => string> = {
  ASCII: () => "a".repeat(BYTES),
  CJK: () => "語".repeat(BYTES / 3),
  "ASCII, then one é": () => `${"a".repeat(BYTES)}é`,
};

for (const [input, make] of Object.entries(TEXTS)) {
  const message = { s: make(), n: 1 };
  let size = 0;
  const allocated = countAllocations(() => {
    size = Simple.toBinary(message, binaryOptions).length;
  });
  report({ input, multiple: Number((allocated / size).toFixed(2)) });
}
