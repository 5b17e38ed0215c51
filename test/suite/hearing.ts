// `onBadText`, and keys for fields of well-known types.
import { Any } from "@protobuf-ts-codecs/codegen/speed-bigint/google/protobuf/any.ts";
import { StringValue } from "@protobuf-ts-codecs/codegen/speed-bigint/google/protobuf/wrappers.ts";
import {
  binaryOptions,
  installCodecs,
  recommendedCodec,
  windows1252Codec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { Simple, Strings, VARIANTS } from "../support/fixtures.ts";
import { mishearingAt } from "../support/heard.ts";
import { countingGenerated, EVERY_WAY, WITH_TABLES, whileInstalled } from "../support/installed.ts";
import { concat, field, hex, range, utf8 } from "../support/wire.ts";
import { check, same, sampled, thrownBy } from "./harness.ts";

const FF = hex("ff");
const replacing = () => recommendedCodec({ invalid: "replace" });

check("a listener hears what a search of the input finds, and each field that it hears can be relaxed", () => {
  for (const seed of sampled(range(1, 200))) same(mishearingAt(seed), undefined);
});

check("a list of 500 bad strings is one field, and a codec's own onInvalid comes first", () => {
  const heard = [];
  const codec = recommendedCodec({ invalid: "replace", onInvalid: (fault) => heard.push(Object.keys(fault).join()) });
  const wire = concat(...Array(500).fill(field(3, FF)));
  whileInstalled({ codec, onBadText: (badText) => heard.push(badText.field) }, () => Strings.fromBinary(wire));
  same(
    [heard.length, Array.from(new Set(heard))],
    [1000, ["direction,reason,offset,fieldNumber,path", "fixtures.Strings.list"]],
  );
});

check("a listener alone is strict, and what it throws ends the call", () => {
  for (const way of EVERY_WAY) {
    const refusals = [];
    whileInstalled({ ...way, onBadText: ({ refused }) => refusals.push(refused) }, () => {
      const error = thrownBy(() => Simple.fromBinary(field(1, FF)));
      same([error.field, error.typeName, refusals], ["fixtures.Simple.s", "fixtures.Simple", [true]]);
    });
    const problem = new Error("from the listener");
    const onBadText = () => {
      throw problem;
    };
    whileInstalled({ ...way, codec: replacing(), onBadText }, () => {
      for (const call of [() => Simple.fromBinary(field(1, FF)), () => Simple.toBinary({ s: "\ud800", n: 0 })])
        same([thrownBy(call, [problem.name]) === problem, problem.message], [true, "from the listener"]);
      same(Simple.fromBinary(Simple.toBinary({ s: "next", n: 0 })).s, "next");
    });
  }
});

check("a listener may read and write messages itself, bad ones too", () => {
  const long = "é".repeat(300);
  for (const way of EVERY_WAY) {
    const log = [];
    const onBadText = ({ typeName, path }) => {
      if (typeName === "fixtures.Simple") return log.push("inner");
      log.push(Simple.fromBinary(concat(field(1, utf8(long), FF), Simple.toBinary({ s: path, n: 0 }))).s);
    };
    whileInstalled({ ...way, codec: recommendedCodec({ invalid: "preserve" }), onBadText }, () => {
      const wire = concat(field(3, utf8(long), FF), field(3, utf8("good")), field(3, FF));
      same(Strings.toBinary(Strings.fromBinary(wire)), wire);
    });
    same(log.join(), "inner,list[0],inner,list[2],inner,list[0],inner,list[2]");
  }
});

check("listeners add up, and one that undoes its own call hears no more", () => {
  for (const way of EVERY_WAY) {
    const heard = [];
    const undo = installCodecs({ onBadText: ({ path }) => heard.push(`first ${path}`) && undo() });
    whileInstalled({ ...way, codec: replacing(), onBadText: ({ path }) => heard.push(path) }, () => {
      same(Strings.fromBinary(concat(field(3, FF), field(3, FF))).list, ["\ufffd", "\ufffd"]);
    });
    same(heard, ["first list[0]", "list[0]", "list[1]"]);
  }
});

check("the payload of an Any is heard when it is unpacked, under its own type", () => {
  const heard = [];
  const packed = { typeUrl: "type.googleapis.com/fixtures.Simple", value: field(1, FF) };
  whileInstalled(
    { codec: replacing(), onBadText: (each) => heard.push([each.typeName, each.field, each.path]) },
    () => {
      const { any } = Strings.fromBinary(Strings.toBinary(Strings.create({ any: packed })));
      same([heard.length, Any.unpack(any, Simple).s], [0, "\ufffd"]);
    },
  );
  same(heard, [["fixtures.Simple", "fixtures.Simple.s", "s"]]);
});

check("a clean message stays in the tables under a listener, with a real U+FFFD too", () => {
  const message = Strings.create({ list: ["a", "\ufffd", "é\ufffd".repeat(30), "語\ufffd".repeat(2000), "b", "c"] });
  for (const tables of WITH_TABLES) {
    for (const codec of [undefined, replacing()]) {
      const heard = [];
      const roundTrip = () => same(Strings.fromBinary(Strings.toBinary(message)), message);
      const settings = { ...tables, codec, onBadText: (each) => heard.push(each) };
      same([whileInstalled(settings, () => countingGenerated(roundTrip)), heard], [0, []]);
    }
  }
});

check("a key for a field of a well-known type covers all its strings, and no other field's", () => {
  const euro = hex("80");
  const text = field(1, euro);
  const struct = field(1, text, field(2, field(6, field(1, field(3, euro)))));
  const wires = {
    first: field(1, text),
    many: field(3, text),
    value: field(4, field(3, euro)),
    values: field(5, field(1, field(5, struct))),
    struct: field(6, struct),
  };
  for (const { WellKnown } of [VARIANTS["speed-bigint"], VARIANTS["size-bigint"]]) {
    for (const [name, wire] of Object.entries(wires)) {
      const fields = { [`fixtures.WellKnown.${name}`]: windows1252Codec() };
      const expectCovered = (type) => {
        same(type.toBinary(type.fromBinary(field(8, wire))), field(8, wire), name);
        same(thrownBy(() => type.fromBinary(field(2, text))).field, "fixtures.WellKnown.second");
        same(thrownBy(() => type.fromBinary(field(7, field(2, text)))).field, "google.protobuf.StringValue.value");
      };
      expectCovered(withBinaryOptions(WellKnown, binaryOptions, { fields }));
      for (const way of EVERY_WAY)
        whileInstalled({ ...way, types: [WellKnown], fields }, () => expectCovered(WellKnown));
      const roundTrip = () => WellKnown.toBinary(WellKnown.fromBinary(wire));
      same(
        whileInstalled({ ...WITH_TABLES[3], types: [WellKnown], fields }, () => countingGenerated(roundTrip)),
        0,
      );
    }
  }
  same(
    whileInstalled({}, () => thrownBy(() => StringValue.fromBinary(text)).field),
    "google.protobuf.StringValue.value",
  );
});
