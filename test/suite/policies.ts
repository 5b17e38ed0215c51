import { createBinaryOptions, pureJsCodec, Utf8Error } from "protobuf-ts-codecs";
import { Simple, Strings } from "../support/fixtures.ts";
import { POLICIES } from "../support/reference.ts";
import { BAD_SEQUENCES } from "../support/samples.ts";
import { concat, field, hex, utf8 } from "../support/wire.ts";
import { check, codecFactories, eachCodec, fails, outcome, same, thrownBy } from "./harness.ts";

const at = (offset) => ({ offset });

check("each policy reads as documented", () => {
  const table = {
    "c1 bf": [at(0), "\ufffd\ufffd", "\udcc1\udcbf", at(0)],
    "c0 af": [at(0), "\ufffd\ufffd", "\udcc0\udcaf", at(0)],
    "4d fc 6c": [at(1), "M\ufffdl", "M\udcfcl", at(1)],
    "e2 82 41": [at(0), "\ufffdA", "\udce2\udc82A", at(0)],
    "f0 90 80": [at(0), "\ufffd", "\udcf0\udc90\udc80", at(0)],
    "f4 90 80 80": [at(0), "\ufffd".repeat(4), "\udcf4\udc90\udc80\udc80", at(0)],
    "ed a0 bd ed b8 80": [at(0), "\ufffd".repeat(6), "\udced\udca0\udcbd\udced\udcb8\udc80", "😀"],
    "ef bb bf 61": ["\ufeffa", "\ufeffa", "\ufeffa", "\ufeffa"],
    "": ["", "", "", ""],
  };
  eachCodec((codec, policy) => {
    for (const [bytes, results] of Object.entries(table)) {
      same(
        outcome(() => codec.decode(hex(bytes))),
        results[POLICIES.indexOf(policy)],
        bytes,
      );
    }
  });
});

// Users store these bytes, so no release may change them.
check("each policy writes as documented", () => {
  const table = [
    ["a\ud83d", [at(1), hex("61 efbfbd"), at(1), hex("61 eda0bd")]],
    ["M\udcfcl", [at(1), hex("4d efbfbd 6c"), hex("4d fc 6c"), hex("4d edb3bc 6c")]],
    ["\udc41", [at(0), hex("efbfbd"), at(0), hex("edb181")]],
    ["😀\udc80", [at(2), hex("f09f9880 efbfbd"), hex("f09f9880 80"), hex("f09f9880 edb280")]],
  ];
  eachCodec((codec, policy) => {
    for (const [text, results] of table)
      same(
        outcome(() => codec.encode(text)),
        results[POLICIES.indexOf(policy)],
      );
  });
});

check("only pureJsCodec is lenient by default", () => {
  for (const factory of codecFactories()) {
    const isLenient = factory === pureJsCodec;
    same(
      outcome(() => factory().decode(hex("ff"))),
      isLenient ? "\ufffd" : at(0),
    );
    same(
      outcome(() => factory({}).encode("\ud800")),
      isLenient ? hex("efbfbd") : at(0),
    );
  }
});

check("TextDecoder's `fatal` is taken as it was meant, unless `invalid` says otherwise", () => {
  for (const factory of codecFactories()) {
    const read = (options) => outcome(() => factory(options).decode(hex("ff")));
    same(
      [read({ fatal: true }), read({ fatal: false }), read({ fatal: true, invalid: "preserve" })],
      [at(0), "\ufffd", "\udcff"],
    );
  }
});

check("a codec ignores a key that it doesn't know, as TextDecoder does", () => {
  for (const factory of codecFactories()) {
    const codec = factory({ invalid: "preserve", invalids: "replace", ignoreBOM: false });
    same(codec.decode(hex("ef bb bf ff")), "\ufeff\udcff");
  }
});

check('"preserve" can join escapes into valid text, and writes the low half of a cut emoji as one byte', () => {
  eachCodec(
    (codec) => same([codec.encode("\udcc3\udca9"), codec.encode("💩".slice(1))], [utf8("é"), hex("a9")]),
    ["preserve"],
  );
});

check("every fault has its reason, whatever follows the string", () => {
  eachCodec(
    (codec) => {
      for (const { bytes, reason, name } of BAD_SEQUENCES) {
        same(thrownBy(() => codec.decode(bytes)).reason, reason, name);
        const beforeAContinuation = concat(field(1, bytes), hex("80 01 00"));
        same(thrownBy(() => Simple.fromBinary(beforeAContinuation, createBinaryOptions(codec))).reason, reason, name);
      }
      const cutAfterTheLead = concat(field(1, hex("e0")), hex("80 01 00"));
      same(thrownBy(() => Simple.fromBinary(cutAfterTheLead, createBinaryOptions(codec))).reason, "truncated");
    },
    ["throw"],
  );
});

check("an error gives the place, the bytes and the way out, and none of the text", () => {
  eachCodec(
    (codec) => {
      const options = createBinaryOptions(codec);
      const read = (bad) => () =>
        Strings.fromBinary(concat(field(3, utf8("secret"), hex(bad)), hex("80 01 00")), options);
      const error = thrownBy(read("e2 82 41"));
      same(
        [error instanceof Utf8Error, error instanceof TypeError, error.offset, error.fieldNumber],
        [true, true, 8, 3],
      );
      const lenient = 'A codec with invalid: "replace" or "preserve"';
      fails(
        read("e2 82 41"),
        "Utf8Error",
        `Invalid UTF-8 at offset 8 in field 3: truncated (e2 82). ${lenient} accepts it. The string is at 3.`,
      );
      fails(
        read("e2 82"),
        "Utf8Error",
        `Invalid UTF-8 at offset 8 in field 3: truncated (e2 82). ${lenient} accepts it. The string is at 3.`,
      );
      fails(
        read("ed a0 80"),
        "Utf8Error",
        `Invalid UTF-8 at offset 8 in field 3: surrogate (ed a0 80). ${lenient} or "wtf8" accepts it. The string is at 3.`,
      );
      fails(
        () => codec.decode(hex("80 81 82 83 84")),
        "Utf8Error",
        `Invalid UTF-8 at offset 0: stray-continuation (80 81 82 83). ${lenient} accepts it.`,
      );
      fails(
        () => Strings.toBinary(Strings.create({ list: ["secret\ud83d"] }), options),
        "Utf8Error",
        'Invalid UTF-16 at index 6 in field 3: surrogate (d83d). A codec with invalid: "replace" or "wtf8" accepts it. The string is at 3.',
      );
      fails(
        () => codec.encode("\udcff"),
        "Utf8Error",
        `Invalid UTF-16 at index 0: surrogate (dcff). ${lenient} or "wtf8" accepts it.`,
      );
    },
    ["throw"],
  );
});

check("onInvalid hears once of each string that was let through, and of no other", () => {
  eachCodec((_, invalid, factory) => {
    for (const padding of ["", "é".repeat(1000)]) {
      const heard = [];
      const options = createBinaryOptions(factory({ invalid, onInvalid: (fault) => heard.push(fault) }));
      const wire = concat(field(3, hex("edb280 edb280"), utf8(padding)), field(3, utf8(`\ufffd${padding}`)));
      outcome(() => Strings.fromBinary(wire, options));
      outcome(() =>
        Strings.toBinary(Strings.create({ maybe: `\udc80\udc80${padding}`, list: [`\ufffd${padding}`] }), options),
      );
      const expected = [
        { direction: "read", reason: "surrogate", offset: padding ? 3 : 2, fieldNumber: 3, path: "3" },
        { direction: "write", reason: "surrogate", offset: 0, fieldNumber: 2, path: "2" },
      ];
      same(heard, invalid === "throw" ? [] : expected);
    }
  });
  const offsets = [];
  const codec = pureJsCodec({ invalid: "wtf8", onInvalid: (fault) => offsets.push(fault.offset) });
  same(
    outcome(() => codec.decode(hex("eda080 ff"))),
    at(3),
  );
  same(codec.decode(hex("eda080 eda080")), "\ud800\ud800");
  same(offsets, [0]);
});

check("a BOM stays, the second time and after an error", () => {
  eachCodec((codec) => {
    const options = createBinaryOptions(codec);
    for (const text of ["\ufeffa", `\ufeff${"a".repeat(999)}`]) {
      const read = () => Simple.fromBinary(field(1, utf8(text)), options).s;
      same([read(), read()], [text, text]);
      outcome(() => Simple.fromBinary(field(1, utf8(text), hex("e2")), options));
      same(read(), text);
    }
  });
});

check("a string cut inside a character doesn't eat the next field", () => {
  eachCodec(
    (codec) => same(Simple.fromBinary(hex("0a 02 e2 82 10 01"), createBinaryOptions(codec)), { s: "\ufffd", n: 1 }),
    ["replace"],
  );
});
