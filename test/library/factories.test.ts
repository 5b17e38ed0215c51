import {
  binaryOptions,
  createBinaryOptions,
  createPooledWriterFactory,
  createReaderFactory,
  createWriterFactory,
  pureJsCodec,
  recommendedCodec,
} from "protobuf-ts-codecs";
import { expect, test } from "vitest";
import { Simple, Strings } from "../support/fixtures.ts";
import { concat, field, hex } from "../support/wire.ts";

test("binaryOptions has stock's policies, and only the two factories", () => {
  expect(Object.keys(binaryOptions)).toEqual(["readerFactory", "writerFactory"]);
  expect(() => Simple.fromBinary(hex("0a 01 ff"), binaryOptions)).toThrow(
    expect.toSatisfy((error) => error instanceof TypeError && error.name === "Utf8Error"),
  );
  expect(Simple.toBinary({ s: "😀".slice(0, 1), n: 0 }, binaryOptions)).toEqual(hex("0a 03 efbfbd"));
});

test("a custom codec sees every string, short ASCII and empty too, and may write any number of bytes", () => {
  const options = createBinaryOptions({
    decode: (bytes) => `<${bytes.join()}>`,
    encode: (text) => new Uint8Array(text.length * 200).fill(7),
  });
  expect(Strings.fromBinary(hex("1a 01 61 1a 00"), options).list).toEqual(["<97>", "<>"]);
  expect(Simple.toBinary({ s: "a", n: 1 }, options)).toEqual(
    concat(field(1, new Uint8Array(200).fill(7)), hex("10 01")),
  );
});

test("the direction that a custom codec lacks has stock's policy", () => {
  const decoderOnly = createBinaryOptions(new TextDecoder("iso-8859-2"));
  expect(Simple.fromBinary(hex("0a 03 4d fc 6c"), decoderOnly).s).toBe("Mül");
  expect(Simple.toBinary({ s: "ü\ud800", n: 0 }, decoderOnly)).toEqual(hex("0a 05 c3bc efbfbd"));
  const encoderOnly = createBinaryOptions(new TextEncoder());
  expect(Simple.fromBinary(hex("0a 02 c3 bc"), encoderOnly).s).toBe("ü");
  expect(() => Simple.fromBinary(hex("0a 01 fc"), encoderOnly)).toThrow("Invalid UTF-8 at offset 2 in field 1");
});

test("a method wrapped around one of our codecs is not bypassed", () => {
  const inner = pureJsCodec();
  const options = createBinaryOptions({ ...inner, decode: (bytes) => inner.decode(bytes).toUpperCase() });
  expect(Simple.fromBinary(Simple.toBinary({ s: "a", n: 0 }, options), options).s).toBe("A");
});

test.each([
  ["a Proxy", (method, count) => new Proxy(method, { apply: (...call) => count(Reflect.apply(...call)) })],
  ["a function with the same properties", (method, count) => Object.assign((input) => count(method(input)), method)],
  [
    "a function that inherits from it",
    (method, count) => Object.setPrototypeOf((input) => count(method(input)), method),
  ],
])("every string goes through %s around one of our methods, put there before or after", (_, wrap) => {
  for (const isBefore of [true, false]) {
    const results = [];
    const count = (result) => results.push(result) && result;
    const codec = recommendedCodec();
    const spy = () => Object.assign(codec, { decode: wrap(codec.decode, count), encode: wrap(codec.encode, count) });
    if (isBefore) spy();
    const options = createBinaryOptions(codec);
    Simple.fromBinary(Simple.toBinary({ s: "", n: 1 }, options), options);
    if (!isBefore) spy();
    Simple.fromBinary(Simple.toBinary({ s: "a", n: 0 }, options), options);
    expect(results).toEqual([hex("61"), "a"]);
  }
});

test("input that a resizable buffer has shrunk away from, or that was transferred, is refused as stock refuses it", () => {
  const bytes = hex("0a 01 61");
  structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
  expect(() => Simple.fromBinary(bytes)).toThrow("detached ArrayBuffer");
  expect(() => Simple.fromBinary(bytes, binaryOptions)).toThrow("transferred");
  const memory = new ArrayBuffer(8, { maxByteLength: 8 });
  const view = new Uint8Array(memory, 0, 8);
  memory.resize(4);
  expect(() => Simple.fromBinary(view, binaryOptions)).toThrow("shrunk");
});

test("what isn't a codec or its options is refused at once", () => {
  for (const create of [createBinaryOptions, createReaderFactory, createWriterFactory, createPooledWriterFactory]) {
    for (const wrong of [undefined, {}, pureJsCodec, binaryOptions])
      expect(() => create(wrong)).toThrow("Expected a codec with decode() or encode()");
  }
  for (const wrong of [{ invalid: "ignore" }, "replace", { onInvalid: "log" }, null]) {
    expect(() => recommendedCodec(wrong)).toThrow(
      `Expected { invalid?: "throw" | "replace" | "preserve" | "wtf8", onInvalid?: function }, got ${JSON.stringify(wrong)}`,
    );
  }
});

test("a codec takes no argument as TextDecoder and TextEncoder do", () => {
  expect([pureJsCodec().decode(), pureJsCodec().encode()]).toEqual(["", hex("")]);
});

test("a pooled Buffer is read, and bytes fields are views of it as in stock", () => {
  const input = Buffer.from("0a02c3a96a0101", "hex");
  expect(input.buffer.byteLength).toBeGreaterThan(input.length);
  const message = Strings.fromBinary(input, binaryOptions);
  expect(message).toStrictEqual(Strings.fromBinary(input));
  expect(message.blob.buffer).toBe(input.buffer);
});

test("with no tag read or written, an error has no field number", () => {
  const { readerFactory, writerFactory } = createBinaryOptions(recommendedCodec());
  const used = writerFactory().tag(1, 0);
  used.finish();
  const unnumbered = expect.objectContaining({ name: "Utf8Error", fieldNumber: undefined });
  expect(() => readerFactory(hex("01 ff")).string()).toThrow(unnumbered);
  expect(() => used.string("\ud800")).toThrow(unnumbered);
});
