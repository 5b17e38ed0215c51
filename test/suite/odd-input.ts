// Values at the edge of what a host converts rightly, and messages that aren't whole.
import { MessageType, UnknownFieldHandler } from "@protobuf-ts/runtime";
import { binaryOptions, createBinaryOptions, isWellFormed, withBinaryOptions } from "protobuf-ts-codecs";
import { Simple, VARIANTS } from "../support/fixtures.ts";
import { EVERY_WAY, WITH_TABLES, whileInstalled } from "../support/installed.ts";
import { referenceEncode } from "../support/reference.ts";
import { concat, field, hex, range, utf8 } from "../support/wire.ts";
import { check, eachCodec, fails, outcome, same, sampled, thrownBy } from "./harness.ts";

const eachWay = (run) => EVERY_WAY.map((settings) => whileInstalled(settings, run));
const BOTH_GOALS = [VARIANTS["speed-bigint"], VARIANTS["size-bigint"]];

check("every beginning and ending of up to three units is written as the reference does", () => {
  // "½" and the pair end in the byte that U+FFFD ends in, which hides a host that drops what follows them.
  const units = ["", "a", "½", "\ud83d", "\ude3d", "\ud800"];
  const edges = Array.from(new Set(units.flatMap((a) => units.flatMap((b) => units.map((c) => a + b + c)))));
  const always = ["😀\ud83d", "😽\ud83d", "😀\ud800"];
  const texts = ["x".repeat(20), "x".repeat(70), "я".repeat(260)].flatMap((middle, turn) =>
    [...always, ...sampled(edges, turn)].flatMap((edge) => [edge + middle, middle + edge]),
  );
  for (const s of texts) {
    const bytes = referenceEncode(s, "replace");
    same(Simple.toBinary({ s, n: 0 }, binaryOptions), field(1, bytes), s);
    same(isWellFormed(s), referenceEncode(s, "throw").offset === undefined, s);
  }
  eachCodec(
    (codec, policy) => {
      for (const s of texts)
        same(
          outcome(() => codec.encode(s)),
          referenceEncode(s, policy),
          s,
        );
    },
    ["replace", "throw"],
  );
});

check("a 64-bit value out of range is refused, however large", () => {
  const power = (bits) => BigInt(1) << BigInt(bits);
  for (const { Scalars } of BOTH_GOALS) {
    const write = (values) => () => Scalars.toBinary({ ...Scalars.create(), ...values });
    const refuses = (values, problem, path) =>
      fails(write(values), "Error", `${problem}. The value is at ${path} in fixtures.Scalars.`);
    eachWay(() => {
      for (const value of [power(63), power(64) - BigInt(1), power(64), power(128) - BigInt(1)]) {
        refuses({ oneInt64: value }, "signed long too large", "one_int64");
        refuses({ manySfixed64: [-value - BigInt(1)] }, "signed long too small", "many_sfixed64[0]");
      }
      refuses({ oneUint64: power(128) - BigInt(1) }, "ulong too large", "one_uint64");
      same(write({ oneUint64: power(64) - BigInt(1) })(), hex("30 ff ff ff ff ff ff ff ff ff 01"));
    });
  }
});

check("a DataView or an array of bigints is refused as bytes, as by stock", () => {
  const bigints = typeof BigInt64Array === "function" ? [new BigInt64Array(1), new BigUint64Array(0)] : [];
  for (const { Scalars } of BOTH_GOALS) {
    for (const view of [new DataView(new ArrayBuffer(2)), ...bigints]) {
      const problem = `Expected a Uint8Array, got ${{}.toString.call(view)}`;
      const write = (options) => () => Scalars.toBinary({ ...Scalars.create(), manyBytes: [view] }, options);
      fails(write(binaryOptions), "TypeError", problem);
      eachWay(() => fails(write(), "TypeError", `${problem}. The value is at many_bytes[0] in fixtures.Scalars.`));
    }
    eachWay(() => same(Scalars.toBinary({ ...Scalars.create(), oneBytes: Int8Array.of(-1) }), hex("7a 01 ff")));
  }
});

check("a literal that lacks a list, a map, a oneof or bytes is told which, and of create()", () => {
  for (const { Strings } of BOTH_GOALS) {
    for (const [property, path] of Object.entries({ list: "list", byId: "by_id", choice: "choice", blob: "blob" })) {
      const lacking = { ...Strings.create(), [property]: undefined };
      const ending = `The value is at nested.${path} in fixtures.Strings. It is missing: create() makes a message that has every field.`;
      const expectNamed = (type) => {
        const { message } = thrownBy(
          () => type.toBinary({ ...Strings.create(), nested: lacking }),
          ["Error", "TypeError"],
        );
        same(message.slice(message.indexOf("The value")), ending);
      };
      const bound = withBinaryOptions(Strings, binaryOptions);
      expectNamed(bound);
      eachWay(() => [Strings, bound].forEach(expectNamed));
    }
    const failing = createBinaryOptions({
      encode() {
        throw new TypeError("the codec's own");
      },
    });
    fails(() => withBinaryOptions(Strings, failing).toBinary({ singular: "a" }), "TypeError", "the codec's own");
  }
});

check("no text is left in RegExp.input", () => {
  for (const s of ["token".repeat(20), `${"token".repeat(20)}é`, `token\ud800${"я".repeat(300)}token`]) {
    const wire = field(1, referenceEncode(s, "replace"));
    eachCodec(
      (codec) => {
        for (const run of [() => codec.decode(wire.subarray(-100)), () => codec.encode(s), () => isWellFormed(s)]) {
          outcome(run);
          same(/token/.test(RegExp.input ?? ""), false);
        }
      },
      ["throw", "replace"],
    );
  }
});

check("an unknown field costs no look at each of the type's fields", () => {
  const fields = range(1, 1000).map((no) => ({ no, name: `f${no}`, kind: "scalar", T: 5 }));
  const Wide = new MessageType("Wide", fields);
  const wire = concat(...range(1, 50).map(() => field(2000, utf8("?"))));
  whileInstalled(WITH_TABLES[0], () => {
    Wide.fromBinary(wire);
    // Counts steps and not time: a search of the fields would call one of these.
    const searches = ["some", "find", "findIndex", "every", "filter", "includes", "indexOf"];
    const originals = searches.map((name) => Array.prototype[name]);
    let searched = 0;
    searches.forEach((name, index) => {
      Array.prototype[name] = function (...args) {
        searched += this.length;
        return originals[index].apply(this, args);
      };
    });
    let message: unknown;
    try {
      message = Wide.fromBinary(wire);
    } finally {
      searches.forEach((name, index) => {
        Array.prototype[name] = originals[index];
      });
    }
    same([UnknownFieldHandler.list(message).length, searched < fields.length], [50, true]);
  });
});
