// The manual's codecs for the key "__proto__", and what it says of their reach.
import { bundleSource } from "@protobuf-ts-codecs/engines";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SEED } from "../support/arbitraries.ts";
import { blockWith } from "../support/manual.ts";
import { root } from "../support/project.ts";
import { concat, field, hex, utf8 } from "../support/wire.ts";

/** The recipe, run on a runtime of its own. */
async function loadRecipe() {
  const source = `${blockWith("const renaming")}
    export { MessageType } from "@protobuf-ts/runtime";
    export { codec, installCodecs, renaming, Struct };`;
  return new Function(`${await bundleSource(source, `${root}test`, { globalName: "recipe" })}; return recipe;`)();
}

const piece = fc.constantFrom("", "_", "_", "__", "proto", "__proto__", "_".repeat(40), "P", "\n", "€", "$&", "\udcff");
const nearProto = fc
  .tuple(fc.constantFrom("", "", "", "_", "\n"), fc.constantFrom(7, 8, 9, 9, 9), fc.array(piece, { maxLength: 3 }))
  .map(([before, length, after]) => before + "__proto__".slice(0, length) + after.join(""));

test("the renaming codec gives the keys and bytes of the one with patterns, which apps have stored by", async () => {
  const { codec, renaming } = await loadRecipe();
  const property = fc.property(nearProto, (key) => {
    const bytes = utf8(key);
    expect(renaming.decode(bytes)).toBe(codec.decode(bytes).replace(/^__proto__+$/, "$&_"));
    expect(renaming.encode(key)).toEqual(codec.encode(key.replace(/^(__proto__+)_$/, "$1")));
  });
  fc.assert(property, { seed: SEED, numRuns: 3000, examples: [["__proto_"], ["__proto__"], ["__proto___"]] });
});

test("it misses a Struct in a field with its own codec, an app's own map until that is named, and the listener", async () => {
  const { codec, installCodecs, MessageType, renaming, Struct } = await loadRecipe();
  const Holder = new MessageType("Holder", [
    { no: 1, name: "own", kind: "map", K: 9, V: Struct.fields[0].V },
    { no: 2, name: "struct", kind: "message", T: () => Struct },
  ]);
  const entry = field(1, field(1, utf8("__proto__")), field(2, hex("20 01")));
  function keys() {
    const { own, struct } = Holder.fromBinary(concat(entry, field(2, entry)));
    return [own, struct.fields].flatMap(Object.getOwnPropertyNames);
  }
  expect(keys()).toEqual(["__proto__", "__proto___"]);

  const heard = [];
  const fields = { "Holder.own": renaming, "Holder.struct": codec };
  installCodecs({ types: [Holder], fields, onBadText: ({ field: key }) => heard.push(key) });
  expect(keys()).toEqual(["__proto___", "__proto__"]);
  const badKey = field(1, field(1, hex("fc")));
  Holder.fromBinary(concat(badKey, field(2, badKey)));
  expect(heard).toEqual(["Holder.struct"]);
});
