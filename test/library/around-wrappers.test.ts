// A wrapper on `fromBinary` or `toBinary` may do anything, and names, `fields` and listeners hold.
import { MessageType } from "@protobuf-ts/runtime";
import { installCodecs, recommendedCodec, windows1252Codec, withBinaryOptions } from "protobuf-ts-codecs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Simple } from "../support/fixtures.ts";
import { stock } from "../support/stock.ts";
import { hex } from "../support/wire.ts";

const { prototype } = MessageType;
const typeNamed = (name) => new MessageType(name, [{ no: 1, name: "s", kind: "scalar", T: 9 }]);
const latin1 = hex("0a 01 fc");
const legacyFor = (...types) => ({ types, fields: { "M.s": windows1252Codec() } });

/** `run` gets the original, its `this` and its arguments. A method with two parameters looks like the original. */
const FORMS = {
  "a function": (_, run) => (original) =>
    function (...args) {
      return run(original, this, ...args);
    },
  "a look-alike, with tables: false": (key, run) => (original) =>
    ({
      [key](subject, options) {
        return run(original, this, subject, options);
      },
    })[key],
};

describe.each(Object.keys(FORMS))("under %s", (form) => {
  function wrapAndInstall(run, settings) {
    const originals = { fromBinary: prototype.fromBinary, toBinary: prototype.toBinary };
    for (const [key, original] of Object.entries(originals)) prototype[key] = FORMS[form](key, run)(original);
    const undo = installCodecs({ ...settings, tables: !form.includes("tables") });
    onTestFinished(() => {
      undo();
      Object.assign(prototype, originals);
    });
    return undo;
  }

  const expectLegacy = (type) => expect([type.fromBinary(latin1).s, type.toBinary({ s: "ü" })]).toEqual(["ü", latin1]);

  test.each([
    ["calls twice", (original, self, ...args) => original.apply(self, args) && original.apply(self, args)],
    ["drops the options", (original, self, subject) => original.call(self, subject)],
    ["chooses a factory", (original, self, subject, options) => original.call(self, subject, { ...stock, ...options })],
    [
      "retries",
      (original, self, ...args) => {
        expect(() => original.call(self, args[0].s ? { s: "中" } : hex("0a 05"))).toThrow(
          /not in Windows-1252|^premature EOF/,
        );
        return original.apply(self, args);
      },
    ],
  ])("fields hold where it %s, for a frozen type and a bound one too", (_, run) => {
    const M = typeNamed("M");
    const calls = vi.fn(run);
    wrapAndInstall(calls, legacyFor(M));
    const frozen = new (class extends MessageType {})("M", M.fields);
    const bound = withBinaryOptions(typeNamed("N"), {}, { fields: { "N.s": windows1252Codec() } });
    for (const type of [M, Object.create(M), Object.freeze(Object.create(frozen)), bound]) expectLegacy(type);
    expect(calls.mock.calls.filter(([, self]) => self === M).length).toBe(2);
  });

  test("another type that it turns to has its own names and fields", () => {
    const [M, Strict] = ["M", "Strict"].map(typeNamed);
    const seen = [];
    const attempt = (call) => {
      try {
        seen.push(call().s);
      } catch ({ field }) {
        seen.push(field);
      }
    };
    wrapAndInstall(
      (original, self, subject, options) => {
        if (seen.length === 0) {
          seen.push("outer");
          for (const type of [M, Strict]) attempt(() => original.call(type, latin1, options));
          for (const type of [M, Strict]) attempt(() => type.fromBinary(latin1, options));
        }
        return original.call(self, subject, options);
      },
      legacyFor(M, Strict),
    );
    expect(M.fromBinary(latin1).s).toBe("ü");
    expect(seen).toEqual(["outer", "ü", "Strict.s", "ü", "Strict.s"]);
  });

  test("a bound type's fields don't reach another type that it passes its options to", () => {
    const [M, Strict] = ["M", "Strict"].map(typeNamed);
    wrapAndInstall((original, _, subject, options) => original.call(Strict, subject, options), { types: [Strict] });
    const bound = withBinaryOptions(M, {}, { fields: { "M.s": windows1252Codec() } });
    expect(() => bound.fromBinary(latin1)).toThrow("The string is at s in Strict.");
  });

  test("it gets the call's own arguments, and a listener hears each of its tries once", () => {
    const M = typeNamed("M");
    const [heard, given] = [[], []];
    const run = (original, self, subject, options) => given.push(options) && original.call(self, subject, options);
    wrapAndInstall(run, {
      codec: recommendedCodec({ invalid: "replace" }),
      onBadText: ({ field }) => heard.push(field),
    });
    const options = { readUnknownField: false };
    expect([M.fromBinary(latin1).s, M.fromBinary(latin1, options).s]).toEqual(["\ufffd", "\ufffd"]);
    expect([heard, given[0], given[1] === options]).toEqual([["M.s", "M.s"], undefined, true]);
    expect(() => Simple.toBinary({ s: "", n: 1.5 })).toThrow("The value is at n in fixtures.Simple.");
  });

  test("a type changes shape once, takes spies as ever, and is as it was after the undo", () => {
    const M = typeNamed("M");
    const keys = Reflect.ownKeys(M);
    const undo = wrapAndInstall((original, self, ...args) => original.apply(self, args), legacyFor(M));
    expectLegacy(M);
    const changes = [Object, Reflect].map((holder) => vi.spyOn(holder, "defineProperty"));
    M.toBinary(M.fromBinary(latin1));
    const changesToM = changes.flatMap(({ mock }) => mock.calls).filter(([object]) => object === M);
    for (const change of changes) change.mockRestore();
    expect(changesToM.length).toBe(0);
    for (const holder of [M, prototype]) {
      const spy = vi.spyOn(holder, "internalBinaryRead");
      expectLegacy(M);
      expect(M.internalBinaryRead).toHaveBeenCalledOnce();
      spy.mockRestore();
      expectLegacy(M);
    }
    undo();
    expect(Reflect.ownKeys(M)).toEqual(keys);
  });
});

test("a bound subclass that calls the original twice keeps its fields, and is heard", () => {
  class Twice extends MessageType {
    fromBinary(bytes, options) {
      return super.fromBinary(bytes, options) && super.fromBinary(bytes, options);
    }
  }
  const type = new Twice("M", typeNamed("M").fields);
  const bound = withBinaryOptions(type, {}, { fields: { "M.s": recommendedCodec({ invalid: "preserve" }) } });
  expect(bound.fromBinary(latin1).s).toBe("\udcfc");
  for (const settings of [
    {},
    { tables: false },
    legacyFor(type),
    { types: [type], fields: { M: recommendedCodec() } },
  ]) {
    const onBadText = vi.fn();
    const undo = installCodecs({ ...settings, onBadText });
    const { s } = bound.fromBinary(latin1);
    undo();
    expect([s, onBadText.mock.calls.length]).toEqual(["\udcfc", 2]);
  }
});
