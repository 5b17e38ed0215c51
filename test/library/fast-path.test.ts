// The tests that look inside. If the loop gave up on valid text, the result would be right but slow.
import { expect, test } from "vitest";
import { decodeInChunks, decodeLoop } from "../../packages/utf8/src/fast/decode-loop.ts";
import { engineName } from "../../packages/utf8/src/host/host.ts";
import { withGlobals } from "../support/hosts.ts";
import { range, utf8 } from "../support/wire.ts";

test("the loop takes every scalar value, and the empty string, by itself", () => {
  const texts = range(0, 0x10ffff).flatMap((point) =>
    point >= 0xd800 && point <= 0xdfff ? [] : String.fromCodePoint(point),
  );
  const decode = (bytes) => decodeLoop(bytes, 0, bytes.length);
  expect(["", ...texts].filter((text) => decode(utf8(text)) !== text)).toEqual([]);
});

test("chunks are never cut inside a character", () => {
  for (const padding of range(4090, 4097)) {
    const text = `${"a".repeat(padding)}😀`;
    const bytes = utf8(text);
    expect(decodeInChunks(decodeLoop, bytes, 0, bytes.length)).toBe(text);
  }
});

test("Node's versions are compared as numbers", () => {
  const nameOf = (node) => withGlobals({ process: { versions: { node } } }, engineName);
  expect(["8.17.0", "20.1.0", "24.0.0", "100.0.0"].map(nameOf)).toEqual(["node", "node", "node24", "node24"]);
});
