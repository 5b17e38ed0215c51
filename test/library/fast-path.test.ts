// The one test that looks inside. If the loop gave up on valid text, the result would be right but slow.
import { expect, test } from "vitest";
import { decodeInChunks, decodeLoop } from "../../packages/utf8/src/fast/decode-loop.ts";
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
