import fc from "fast-check";
import { expect, test } from "vitest";
import { anyBytes, anyText, SEED } from "../support/arbitraries.ts";
import { referenceDecode, referenceEncode } from "../support/reference.ts";
import { range } from "../support/wire.ts";

const lenient = new TextDecoder("utf-8", { ignoreBOM: true });

function agrees(bytes) {
  const text = lenient.decode(bytes);
  const isValid = Buffer.from(text).equals(bytes);
  return referenceDecode(bytes, "replace") === text && (referenceDecode(bytes, "throw") === text) === isValid;
}

test("the reference reads every two bytes as TextDecoder does, with each kind of ending", () => {
  const endings = [[], [0x7f], [0x80], [0xbf], [0xc0], [0x80, 0x7f], [0x80, 0x80], [0xbf, 0xbf], [0xbf, 0xc0]];
  const inputs = range(0, 0xffff).flatMap((pair) => endings.map((ending) => Uint8Array.of(pair >> 8, pair, ...ending)));
  expect(inputs.filter((bytes) => !agrees(bytes))).toEqual([]);
});

test("the reference reads and writes random input as the engine does", () => {
  fc.assert(fc.property(anyBytes, agrees), { seed: SEED, numRuns: 1000 });
  const writesAlike = (text) => Buffer.from(new TextEncoder().encode(text)).equals(referenceEncode(text, "replace"));
  fc.assert(fc.property(anyText, writesAlike), { seed: SEED, numRuns: 1000 });
});
