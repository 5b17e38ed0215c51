// Text past the length at which it is measured before it is written.
import { createBinaryOptions } from "protobuf-ts-codecs";
import { Simple } from "../support/fixtures.ts";
import { referenceEncode } from "../support/reference.ts";
import { concat, hex, varint } from "../support/wire.ts";
import { check, eachCodec, same, sampled } from "./harness.ts";

const FILLER = 2 ** 18;

check("a long string with lone surrogates is written whole", () => {
  const filler = new Uint8Array(FILLER).fill(0x78);
  eachCodec(
    (codec, policy) => {
      for (const [start, end] of sampled([
        ["\ud83d", "END"],
        ["\ude00", "\ud83d"],
        ["\ude00é".repeat(9), "😀\ud83d"],
      ])) {
        const s = start + "x".repeat(FILLER) + end;
        const bytes = concat(referenceEncode(start, policy), filler, referenceEncode(end, policy));
        same(codec.encode(s), bytes);
        same(
          Simple.toBinary({ s, n: 1 }, createBinaryOptions(codec)),
          concat([0x0a], varint(bytes.length), bytes, hex("10 01")),
        );
      }
    },
    ["replace", "wtf8"],
  );
});
