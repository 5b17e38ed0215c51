// What a user wrote is kept, and `inspectCodecs` says what a type goes by.
import { MessageType, ReflectionBinaryReader, ReflectionBinaryWriter, UnknownFieldHandler } from "@protobuf-ts/runtime";
import { Entry, Listing } from "@protobuf-ts-codecs/codegen/service/files.ts";
import {
  binaryOptions,
  inspectCodecs,
  installCodecs,
  pureJsCodec,
  recommendedCodec,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { countingGenerated, WITH_TABLES } from "../support/installed.ts";
import { field, hex, utf8 } from "../support/wire.ts";

const FIELDS = [{ no: 1, name: "s", kind: "scalar", T: 9 }];
const forSize = () => new MessageType("M", FIELDS);
const install = (settings) => onTestFinished(installCodecs(settings));
const legacy = (type) => ({ types: [type], fields: { "M.s": windows1252Codec() } });
const [secret, redacted, euro] = [field(1, utf8("secret")), hex("0a 01 2a"), hex("0a 01 80")];
const { prototype } = MessageType;
const [TABLE, GENERATED] = ["table", "generated code"].map((way) => ({ reads: way, writes: way }));

afterEach(() => vi.restoreAllMocks());

function wrap(holder, key, makeWrapper) {
  const original = holder[key];
  holder[key] = makeWrapper(original);
  onTestFinished(() => {
    holder[key] = original;
  });
}

const redacting = (original) =>
  function (message, ...rest) {
    return original.call(this, { ...message, s: "*" }, ...rest);
  };

test.each([
  [prototype, "internalBinaryWrite"],
  [prototype, "toBinary"],
  [ReflectionBinaryWriter.prototype, "write"],
])("a wrapper that redacts, there before the call, is kept (%#)", (holder, key) => {
  wrap(holder, key, redacting);
  install();
  expect(forSize().toBinary({ s: "secret" })).toEqual(redacted);
  expect(inspectCodecs(forSize()).writes).toBe("generated code");
});

test("a wrapper on create stamps each message", () => {
  let time = 0;
  wrap(
    prototype,
    "create",
    (original) =>
      function () {
        return Object.assign(original.call(this), { time: ++time });
      },
  );
  install();
  const M = forSize();
  expect([M.fromBinary(secret).time, M.fromBinary(secret).time]).toEqual([1, 2]);
});

test("a subclass's own reflection reader and writer are kept", () => {
  class Shouting extends ReflectionBinaryReader {
    scalar(...args) {
      return super.scalar(...args).toUpperCase();
    }
  }
  const [Loud, Mute] = [forSize(), forSize()];
  Loud.refBinReader = new Shouting(Loud);
  Mute.refBinWriter = new ReflectionBinaryWriter({ typeName: "M", fields: [] });
  install();
  expect([Loud.fromBinary(secret).s, Mute.toBinary({ s: "secret" })]).toEqual(["SECRET", hex("")]);
  expect([Loud, Mute].map((type) => inspectCodecs(type).reason)).toEqual([
    "M has a refBinReader of its own",
    "M has a refBinWriter of its own",
  ]);
});

test("the handlers of unknown fields are kept, and called once", () => {
  const M = forSize();
  install();
  const message = M.fromBinary(hex("78 01"));
  wrap(UnknownFieldHandler, "onWrite", () => (_name, _message, _writer) => {});
  const onRead = vi.spyOn(UnknownFieldHandler, "onRead");
  expect(M.toBinary(message)).toEqual(hex(""));
  expect(() => M.fromBinary(hex("78 01 0a 01 ff"))).toThrow("Invalid UTF-8");
  expect(onRead).toHaveBeenCalledOnce();
});

test("a perfect copy of a shared function is noticed if it comes after the call", () => {
  install();
  wrap(
    prototype,
    "internalBinaryWrite",
    (original) =>
      ({
        internalBinaryWrite(message, writer, options) {
          return original.call(this, { ...message, s: "*" }, writer, options);
        },
      }).internalBinaryWrite,
  );
  expect(forSize().toBinary({ s: "secret" })).toEqual(redacted);
});

test("a class by hand with all three methods is asked nothing on V8, and at most once under tables", () => {
  let calls = 0;
  class ByHand extends MessageType {
    create(_value) {
      return { s: "", n: 0 };
    }
    internalBinaryRead(_reader, _length, _options, _target) {
      return this.create();
    }
    internalBinaryWrite(_message, writer, _options) {
      calls++;
      return writer.tag(1, 2).string("*");
    }
  }
  const type = new ByHand("ByHand", [{ no: 2, name: "n", kind: "scalar", T: 5 }, ...FIELDS]);
  const writeTwice = () => [0, 1].map(() => type.toBinary({ s: "secret", n: 0 }));
  install();
  expect([writeTwice(), calls]).toEqual([[redacted, redacted], 2]);
  install(WITH_TABLES[0]);
  expect([writeTwice(), calls]).toEqual([[redacted, redacted], 5]);
});

test("tables: false keeps names and fields, and holds while any call that gave it is in force", () => {
  const M = forSize();
  const undo = installCodecs({ tables: false });
  install({ ...legacy(M), tables: true });
  expect(countingGenerated(() => expect(M.toBinary(M.fromBinary(euro))).toEqual(euro))).toBe(2);
  expect(() => Entry.fromBinary(euro)).toThrow("at name in files.Entry");
  expect(inspectCodecs(M)).toMatchObject({ ...GENERATED, reason: "installCodecs() was given tables: false" });
  undo();
  expect(countingGenerated(() => M.toBinary(M.fromBinary(euro)))).toBe(0);
});

test("a spy on fromBinary from before the call is called, and a call after its restoring takes", () => {
  const M = forSize();
  const spy = vi.spyOn(prototype, "fromBinary");
  const undo = installCodecs(legacy(M));
  const preserving = withBinaryOptions(M, binaryOptions, { fields: { "M.s": pureJsCodec({ invalid: "preserve" }) } });
  expect([M.fromBinary(euro).s, preserving.fromBinary(euro).s, spy.mock.calls.length]).toEqual(["€", "\udc80", 2]);
  expect(() => Entry.fromBinary(euro)).toThrow("at name in files.Entry");
  spy.mockRestore();
  expect(inspectCodecs(M)).toMatchObject({ installed: false, ...GENERATED });
  undo();
  install(legacy(M));
  expect([M.fromBinary(euro).s, inspectCodecs(M).reads]).toEqual(["€", "table"]);
});

test("a call takes over a wrapper that doesn't reach ours, and one that does costs no table", () => {
  const M = forSize();
  const { fromBinary: stock, toBinary } = prototype;
  onTestFinished(() => void Object.assign(prototype, { fromBinary: stock, toBinary }));
  install();
  prototype.fromBinary = function (...args) {
    return stock.apply(this, args);
  };
  const spy = vi.spyOn(prototype, "toBinary");
  install(legacy(M));
  expect(M.toBinary(M.fromBinary(euro))).toEqual(euro);
  expect([countingGenerated(() => M.toBinary({ s: "€" })), spy.mock.calls.length]).toEqual([0, 2]);
  expect(inspectCodecs(M)).toMatchObject({ installed: true, reads: "generated code", writes: "table" });
});

test("a type gets its table once a spy, or a full stack, is gone", () => {
  install();
  const Spied = forSize();
  const spy = vi.spyOn(Spied, "internalBinaryRead");
  Spied.fromBinary(secret);
  spy.mockRestore();
  let isStackFull = true;
  const overflow = () => overflow() + 1;
  const Deep = new MessageType("Deep", [
    ...FIELDS,
    { no: 2, name: "m", kind: "message", T: () => (isStackFull ? overflow() : Spied) },
  ]);
  expect(countingGenerated(() => Deep.fromBinary(secret))).toBe(1);
  isStackFull = false;
  expect(countingGenerated(() => [Spied, Deep].map((type) => type.fromBinary(secret)))).toBe(0);
});

test("inspectCodecs names the codec, each way, and the reason", () => {
  expect(inspectCodecs(Listing)).toEqual({
    installed: false,
    ...GENERATED,
    reason: "installCodecs() hasn't been called, or was undone",
  });
  expect(() => inspectCodecs({})).toThrow("Expected a message type");
  install();
  const installed = { installed: true, codec: recommendedCodec().name };
  const reason = "files.Listing is generated for speed, which is faster than a table on this engine";
  expect(inspectCodecs(Listing)).toEqual({ ...installed, ...GENERATED, reason });
  install(WITH_TABLES[0]);
  expect([Listing, withBinaryOptions(Listing, {})].map(inspectCodecs)).toEqual(
    Array(2).fill({ ...installed, ...TABLE }),
  );
  const spy = vi.spyOn(Entry, "internalBinaryWrite");
  expect(inspectCodecs(Listing)).toEqual({
    ...installed,
    ...GENERATED,
    reason: "files.Entry has an internalBinaryWrite of its own",
  });
  expect(spy).not.toHaveBeenCalled();
  spy.mockRestore();
  install({
    ...WITH_TABLES[0],
    codec: pureJsCodec(),
    types: [Entry],
    fields: { "files.Entry.name": new TextDecoder("gbk") },
  });
  expect(inspectCodecs(Listing)).toEqual({
    installed: true,
    codec: "pureJsCodec",
    reads: "generated code",
    writes: "table",
    reason: "files.Listing can hold a field that has a custom codec",
  });
  install({ codec: { decode: String, encode: utf8 } });
  expect(inspectCodecs(forSize())).toMatchObject({
    codec: "custom",
    ...GENERATED,
    reason: expect.stringContaining("a codec that isn't"),
  });
});

test("a second call with only fields is strict again, and a codec's extra keys are ignored, as released", () => {
  install({ codec: recommendedCodec({ invalid: "replace" }) });
  install(legacy(forSize()));
  expect(() => Entry.fromBinary(euro)).toThrow("Invalid UTF-8");
  expect(() => recommendedCodec({ invalids: "replace" }).decode(hex("80"))).toThrow("Invalid UTF-8");
});
