// An app that wipes a key, and the message that held it, must find no copy in a buffer that we keep.
import { binaryOptions } from "protobuf-ts-codecs";
import { Strings } from "../support/fixtures.ts";
import { EVERY_WAY, whileInstalled } from "../support/installed.ts";
import { concat, field, utf8 } from "../support/wire.ts";
import { check, same, thrownBy } from "./harness.ts";

/** In no text, tag or length of these messages, so that one byte of a key is enough to find. */
const KEY_BYTE = 0xf7;
const key = new Uint8Array(32).fill(KEY_BYTE);

/** The next writer takes the kept buffer. It is enlarged and zeroed first, so that `run` uses that very one. */
function leftByWriting(run) {
  const first = binaryOptions.writerFactory().raw(new Uint8Array(2 ** 16));
  first.buffer.fill(0);
  first.finish();
  run();
  return binaryOptions.writerFactory().bool(true).buffer.indexOf(KEY_BYTE);
}

/** Looks in each array that `run` copies into. */
function isLeftByReading(run) {
  const methods = Object.getPrototypeOf(Uint8Array.prototype);
  const { set } = methods;
  const targets = [];
  methods.set = function (source, at) {
    if (source.includes(KEY_BYTE)) targets.push(this);
    return set.call(this, source, at);
  };
  try {
    run();
  } finally {
    methods.set = set;
  }
  return targets.some((target) => target.includes(KEY_BYTE));
}

const within = (depth, inner) => (depth > 0 ? { nested: within(depth - 1, inner) } : inner);

check("a write leaves no bytes value behind, wherever it lies and however the lengths around it move", () => {
  const long = "a".repeat(20_000);
  const withUnknownKey = Strings.fromBinary(field(99, key), binaryOptions);
  // A table reserves for each length what the last one took, so these move up and down in turn.
  const messages = [
    { blob: key },
    { singular: long, list: ["a", "b", "c", "d", "e"], blob: key, lastField: "after" },
    within(3, { singular: long, blob: key }),
    within(3, { blob: key }),
    within(2, { singular: long.slice(0, 99), blob: key }),
    { any: { typeUrl: "x", value: key } },
  ].map((message) => Strings.create(message));
  for (const settings of EVERY_WAY) {
    whileInstalled(settings, () => {
      for (const message of [...messages, withUnknownKey])
        same(
          leftByWriting(() => Strings.toBinary(message)),
          -1,
        );
      const refused = { ...messages[0], byFlag: undefined };
      same(
        leftByWriting(() => thrownBy(() => Strings.toBinary(refused), ["TypeError", "Error"])),
        -1,
      );
    });
  }
});

check("a read leaves no bytes value behind, known, unknown or past an error", () => {
  const text = field(1, utf8("a".repeat(99)));
  const damaged = concat(text, [0x0f], field(13, key));
  const wires = [concat(text, field(13, key)), concat(field(99, key), text), concat(text, field(8, field(13, key)))];
  for (const settings of EVERY_WAY) {
    whileInstalled(settings, () => {
      for (const wire of wires)
        same(
          isLeftByReading(() => Strings.fromBinary(wire)),
          false,
        );
      same(
        isLeftByReading(() => thrownBy(() => Strings.fromBinary(damaged), ["Error"])),
        false,
      );
    });
  }
});
