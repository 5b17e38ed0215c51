// Each released commit beside the working tree, over what users build on us.
import * as current from "protobuf-ts-codecs";
import { expect, test } from "vitest";
import { buildCommit } from "../../bench/src/against.ts";
import { snapshot } from "../support/snapshot.ts";
import { caseAt } from "./built-on-us.ts";

const CASES = 3000;
const [FIRST, SECOND, THIRD] = ["5b4ae65", "132649d", "8e70c5a"];

const withoutPlace = (message) => message?.replace(/ The string is at .*/, "");
const withoutOffset = (message) => withoutPlace(message)?.replace(/(at (offset|index)) \d+( in field \d+)?/, "$1");
const bothFail = (before, now) => before.name !== undefined && before.name === now.name;

/** The differences that are meant: the releases that have each, its reason, and how to know it. */
const MEANT = [
  [
    [FIRST],
    "an error has gained its path, after its old message",
    (before, now) =>
      bothFail(before, now) && before.message === withoutPlace(now.message) && before.offset === now.offset,
  ],
  [
    [FIRST],
    "an error that leaves a custom codec has gained its place in the whole message",
    (before, now, { codec }) =>
      codec !== "plain" && bothFail(before, now) && withoutOffset(before.message) === withoutOffset(now.message),
  ],
  [
    [SECOND],
    "so has one from a view into the string, whose offset was wrong",
    (before, now, { codec }) =>
      codec === "wrapping a view" &&
      bothFail(before, now) &&
      withoutOffset(before.message) === withoutOffset(now.message),
  ],
  [
    [SECOND],
    "inside a custom codec an offset counts in the bytes passed, as in the first release",
    (before, _, { codec }, { bytes }) => codec === "cutting" && bytes && before.name === "Utf8Error",
  ],
  [
    [SECOND],
    "a type's own factories hold when it is bound, as in the first release",
    (_, __, { type }) => type === "inherited and bound again" || type === "subclassed and bound",
  ],
  [
    [FIRST, SECOND],
    "a bound type names a refused value, after the old message",
    (before, now) =>
      bothFail(before, now) && now.message.replace(/\.? The value is at .*/, "") === before.message.replace(/\.$/, ""),
  ],
  [
    [FIRST, SECOND],
    "a field of another wire type says so",
    (before, now) => bothFail(before, now) && now.message.includes("the two schemas differ"),
  ],
  [
    [FIRST, SECOND],
    "a 64-bit value that is cut short has its own offset, and not its second half's",
    (before, now) =>
      bothFail(before, now) &&
      before.message === now.message.replace(/(?<=the value at offset )\d+/, (offset) => Number(offset) + 4),
  ],
  [
    [FIRST, SECOND],
    'a bound type keeps the map key "__proto__"',
    (before, now) => before.value && now.value?.includes('"__proto__":'),
  ],
  [
    [FIRST, SECOND, THIRD],
    "a value that is missing is named and points to create(), after the old message",
    (before, now) =>
      bothFail(before, now) &&
      now.message.startsWith(before.message) &&
      now.message.endsWith("It is missing: create() makes a message that has every field."),
  ],
];

function outcomeOf({ run }) {
  try {
    return { value: snapshot(run()) };
  } catch ({ name, message, offset, path, fieldNumber }) {
    return { name, message, offset, path, fieldNumber };
  }
}

test.each([FIRST, SECOND, THIRD])("%s differs only where that is meant", async (commit) => {
  const released = await import(buildCommit(commit).module);
  const meant = MEANT.filter(([commits]) => commits.includes(commit));
  const met = new Set();
  for (let seed = 0; seed < CASES; seed++) {
    const [then, chosen] = [released, current].map((library) => caseAt(seed, library, commit === THIRD));
    chosen.calls.forEach((call, index) => {
      const [before, now] = [outcomeOf(then.calls[index]), outcomeOf(call)];
      if (JSON.stringify(before) === JSON.stringify(now)) return;
      const reason = meant.find(([, , fits]) => fits(before, now, chosen, call))?.[1];
      if (!reason)
        expect(
          now,
          `seed ${seed}, call ${index}: ${[chosen.codec, chosen.factories, chosen.type, chosen.installation]}`,
        ).toEqual(before);
      met.add(reason);
    });
  }
  // A reason that never applies would only hide something later.
  expect(meant.map(([, reason]) => reason).filter((reason) => !met.has(reason))).toEqual([]);
});
