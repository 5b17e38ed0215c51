import { Any } from "@protobuf-ts-codecs/codegen/speed-bigint/google/protobuf/any.ts";
import {
  binaryOptions,
  createBinaryOptions,
  createPooledWriterFactory,
  installCodecs,
  pureJsCodec,
  recommendedCodec,
  setDefaultBinaryOptions,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { Simple, Strings, VARIANTS } from "../support/fixtures.ts";
import { countingGenerated, EVERY_WAY, whileInstalled } from "../support/installed.ts";
import { eachPlace } from "../support/places.ts";
import { differenceAt } from "../support/same-results.ts";
import { randomFrom, randomMessage, TYPES, withExtras } from "../support/seeded.ts";
import { snapshot } from "../support/snapshot.ts";
import { concat, field, hex, range } from "../support/wire.ts";
import { check, same, sampled, thrownBy } from "./harness.ts";

const eachTuning = (run) => EVERY_WAY.slice(1).map((settings) => whileInstalled(settings, run));

check("installed types give what the generated code gives, with tables and the batch forced on", () => {
  for (const seed of sampled(range(1, 150))) same(differenceAt(seed), undefined);
});

check("no ordinary message reaches the generated code", () => {
  const pooled = { writerFactory: createPooledWriterFactory(pureJsCodec()) };
  sampled(range(0, 4 * TYPES.length - 1)).forEach((seed) => {
    const random = randomFrom(seed);
    const type = TYPES[seed % TYPES.length];
    const bound = withBinaryOptions(type, binaryOptions);
    const write = () => bound.toBinary(randomMessage(random, type));
    const wire = concat(withExtras(random, write(), write), hex("a0 06 01"));
    const [message, bytes] = [bound.fromBinary(wire), bound.toBinary(bound.fromBinary(wire))];
    const roundTrips = () => {
      same(snapshot(type.fromBinary(wire)), snapshot(message), `seed ${seed}`);
      for (const result of [type.toBinary(message), type.toBinary(message, pooled), bound.toBinary(message)])
        same(result, bytes);
    };
    same(
      eachTuning(() => countingGenerated(roundTrips)),
      [0, 0, 0, 0, 0],
      `seed ${seed}`,
    );
  });
  const { Scalars, Legacy } = VARIANTS["size-string"];
  eachTuning(() => {
    const readOtherForms = () => {
      same(Scalars.fromBinary(hex("b8 01 05 b8 01 06")).manyInt32, [5, 6]);
      same(Legacy.fromBinary(hex("1a 02 01 02")).unpacked, ["-1", "1"]);
    };
    same([countingGenerated(readOtherForms), countingGenerated(readOtherForms)], [0, 0]);
    same(
      countingGenerated(() => same(thrownBy(() => Simple.fromBinary(hex("0a 01 ff"))).offset, 2)),
      1,
      "the count counts",
    );
  });
});

check("many batches, and one that holds a separator, keep every string", () => {
  for (const odd of ["é", "\0é", "é\0\0", "\0", "a\x16"]) {
    const list = range(0, 2999).map((index) => (index === 2000 ? odd : `${index}я`.repeat(index % 9 ? 5 : 60)));
    const message = Strings.create({ list, lastField: "end" });
    const wire = Strings.toBinary(message, binaryOptions);
    eachTuning(() => same([Strings.fromBinary(wire), Strings.toBinary(message)], [message, wire]));
  }
});

check("a string that changes between two looks is written as it then is, and the others keep their places", () => {
  const list = range(0, 9).map((index) => `я${index}`);
  eachTuning(() => {
    let looks = 0;
    const message = Object.defineProperty(Strings.create({ list }), "singular", { get: () => `é${looks++}` });
    const written = Strings.toBinary(message);
    same(
      written,
      Strings.toBinary(Strings.create({ list, singular: `é${looks - 1}` }), createBinaryOptions(pureJsCodec())),
    );
  });
});

check("code for size gets its keys in one order, whatever the order of the fields", () => {
  const { Tree } = VARIANTS["size-string"];
  const pair = (...parts) => field(3, ...parts);
  const [key, value] = [field(1, hex("6b")), field(2, hex("76"))];
  const parts = [key, hex("10 07"), pair(key, value), pair(value, key), pair(key), pair(), field(4, key)];
  for (const first of parts) {
    for (const second of parts) {
      const wire = concat(first, second);
      const expected = snapshot(Tree.fromBinary(wire, binaryOptions));
      eachTuning(() => same([countingGenerated(() => same(snapshot(Tree.fromBinary(wire)), expected))], [0]));
    }
  }
});

check("installCodecs alone names a bad field, and its fields let that one through, in every position", () => {
  const preserving = recommendedCodec({ invalid: "preserve" });
  eachPlace(({ type, key, byName, message, wire, context }) => {
    const bytes = wire(hex("ff"));
    for (const way of EVERY_WAY.slice(0, 2)) {
      whileInstalled(way, () => same(thrownBy(() => type.fromBinary(bytes)).path, byName, context));
      whileInstalled({ ...way, types: [type], fields: { [key]: preserving } }, () => {
        same([type.fromBinary(bytes), type.toBinary(message("\udcff"))], [message("\udcff"), bytes], context);
      });
    }
  });
});

check("the payload of an Any is named, and takes installed fields", () => {
  const packed = { typeUrl: "type.googleapis.com/fixtures.Simple", value: field(1, hex("ff")) };
  whileInstalled({}, () => {
    same(thrownBy(() => Any.unpack(packed, Simple)).message.endsWith("at s in fixtures.Simple."), true);
  });
  whileInstalled(
    { types: [Simple], fields: { "fixtures.Simple.s": recommendedCodec({ invalid: "preserve" }) } },
    () => {
      same(Any.pack(Any.unpack(packed, Simple), Simple), packed);
      same(
        thrownBy(() => Strings.fromBinary(field(1, hex("ff")), createBinaryOptions(recommendedCodec()))).path,
        "singular",
      );
    },
  );
});

check("a call with no codec leaves the codec alone, in whatever order calls are made and undone", () => {
  const codec = recommendedCodec({ invalid: "preserve" });
  const wire = hex("12 03 4d fc 6c");
  for (const name of [() => installCodecs({ codec }), () => setDefaultBinaryOptions(createBinaryOptions(codec))]) {
    for (const order of ["name, listen", "listen, name"]) {
      const calls = { name, listen: () => installCodecs({ onBadText() {} }) };
      const undos = Object.fromEntries(order.split(", ").map((key) => [key, calls[key]()]));
      const written = Strings.toBinary(Strings.fromBinary(wire));
      undos.name();
      const { path } = thrownBy(() => Strings.fromBinary(wire));
      undos.listen();
      same([written, path], [wire, "maybe"], order);
    }
  }
});
