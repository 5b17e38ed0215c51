// Text past 250 MB may not fit a string, and takes other paths. Here a copy of the library has that limit at 5,000 bytes.
import { bundleSource } from "@protobuf-ts-codecs/engines";
import { expect, test } from "vitest";
import { root } from "../support/project.ts";

const source = `export { misreadingAt } from "./support/mended.ts";
  export { mixedTextFallback, recommendedCodec, windows1252Codec } from "protobuf-ts-codecs";
  export { referenceDecode, referenceMixed, referenceWindows1252 } from "./support/reference.ts";`;
const script = await bundleSource(source, `${root}test`, { globalName: "copy" });
const copy = new Function(`${script.replaceAll("25e7", "5000")}; return copy;`)();

test("each lenient way reads such text as the reference does", () => {
  expect(script).toContain("25e7");
  const { mixedTextFallback, recommendedCodec, referenceDecode, windows1252Codec } = copy;
  const ways = [
    ...["replace", "preserve"].map((invalid) => [
      recommendedCodec({ invalid }),
      (bytes) => referenceDecode(bytes, invalid),
    ]),
    [recommendedCodec({ fallback: mixedTextFallback() }), copy.referenceMixed],
    [recommendedCodec({ fallback: windows1252Codec() }), copy.referenceWindows1252],
  ];
  const text = Buffer.from("語😀é a".repeat(1500));
  for (const bytes of [Buffer.concat([text, Buffer.of(0xe8, 0xaa)]), Buffer.concat([text, Buffer.of(0x80), text])])
    for (const [{ decode }, reference] of ways) expect(decode(bytes)).toBe(reference(bytes));
  for (let seed = 0; seed < 300; seed++) expect(copy.misreadingAt(seed)).toBe(undefined);
});
