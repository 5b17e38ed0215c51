// A real U+FFFD is valid text, which a fast path may keep. Bad bytes beside one must not pass with it.
import { Simple } from "../support/fixtures.ts";
import { whileInstalled } from "../support/installed.ts";
import { THRESHOLDS } from "../support/samples.ts";
import { concat, field, hex, utf8 } from "../support/wire.ts";
import { check, eachCodec, outcome, same, sampled } from "./harness.ts";

const MARK = hex("ef bf bd");
/** The second is cut short, and takes three bytes for its one mark, as a real one does. */
const FAULTS = [
  [hex("ff"), "\udcff"],
  [hex("f0 9f 98"), "\udcf0\udc9f\udc98"],
];

/** The text of `size` bytes, and those. */
function filler(character, size) {
  const unit = utf8(character);
  const text = "b".repeat(size % unit.length) + character.repeat(size / unit.length);
  const bytes = new Uint8Array(size).fill(0x62);
  bytes.set(unit.subarray(0, size < unit.length ? 0 : unit.length), size % unit.length);
  for (let done = unit.length, at = size % unit.length; at + done < size; done *= 2)
    bytes.copyWithin(at + done, at, at + done);
  return [text, bytes];
}

function expectRightAround(size, character, [fault, escaped], codec, invalid) {
  const [[head, headBytes], [tail, tailBytes]] = [size >> 1, size - (size >> 1)].map((half) =>
    filler(character, half - 3),
  );
  const cases = [
    [[MARK, MARK], "\ufffd\ufffd", -1],
    [[MARK, fault], `\ufffd${invalid === "preserve" ? escaped : "\ufffd"}`, 3],
    [[fault, MARK], `${invalid === "preserve" ? escaped : "\ufffd"}\ufffd`, 0],
  ];
  // Valid text comes last too, since a codec picks its way by the string before.
  for (const [middle, read, faultAt] of [...cases, cases[0]]) {
    const bytes = concat(headBytes, ...middle, tailBytes);
    const wire = field(1, bytes);
    const offsets = faultAt < 0 ? [] : [wire.length - bytes.length + headBytes.length + faultAt];
    const isRefused = faultAt >= 0 && (invalid === "throw" || invalid === "wtf8");
    const heard = [];
    for (const onBadText of [undefined, ({ offset }) => heard.push(offset)]) {
      const result = whileInstalled({ codec, onBadText }, () => outcome(() => Simple.fromBinary(wire).s));
      same(result, isRefused ? { offset: offsets[0] } : head + read + tail, `${size} bytes of ${character}`);
    }
    same(heard, offsets, `${size} bytes of ${character}`);
  }
}

check("bad bytes beside a real U+FFFD are refused or heard at their own offset, wherever a route changes", () => {
  const sizes = [...THRESHOLDS, 1024].flatMap((size) => [size - 1, size, size + 1, size + 2]);
  // Only Buffer's route changes this late.
  if (globalThis.Buffer) sizes.push(2 ** 19, 2 ** 19 + 3);
  let turn = 0;
  eachCodec((codec, invalid) => {
    for (const size of sampled(sizes, turn++))
      for (const character of ["a", "я"])
        for (const fault of FAULTS) expectRightAround(size, character, fault, codec, invalid);
  });
});
