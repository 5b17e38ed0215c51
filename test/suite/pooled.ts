import { createPooledWriterFactory, recommendedCodec, windows1252Codec } from "protobuf-ts-codecs";
import { Simple } from "../support/fixtures.ts";
import { field, hex, range, utf8 } from "../support/wire.ts";
import { check, same, thrownBy, transfer } from "./harness.ts";

const pooling = (codec) => ({ writerFactory: createPooledWriterFactory(codec) });
const write = (s, options = pooling(recommendedCodec())) => Simple.toBinary({ s, n: 0 }, options);

check("small pooled results share a slab, large ones own theirs, and none is ever written over", () => {
  const options = pooling(recommendedCodec());
  const texts = [...range(1, 400), ...range(4088, 4098)].map((length) =>
    String.fromCharCode(33 + (length % 90)).repeat(length),
  );
  const results = texts.map((text) => write(text, options));
  same(
    results,
    texts.map((text) => field(1, utf8(text))),
  );
  const small = results.slice(0, 400);
  same(new Set(small.map(({ buffer }) => buffer)).size < 10, true);
  const large = results[results.length - 1];
  same([large.constructor === Uint8Array, large.buffer.byteLength], [true, large.length]);
});

check("a pooled writer has its codec's policy, or a custom codec", () => {
  same(thrownBy(() => write("\ud800")).path, "1");
  same(
    [write("€", pooling(windows1252Codec())), write("\ud800", pooling({ decode: String })), write("")],
    [hex("0a 01 80"), hex("0a 03 efbfbd"), hex("")],
  );
});

check("the next pooled call works after a result's buffer is transferred", () => {
  transfer(write("a").buffer);
  same([write("b"), write("")], [hex("0a 01 62"), hex("")]);
});
