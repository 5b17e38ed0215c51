// Each released commit beside the working tree, over what users build on us.
import * as current from "protobuf-ts-codecs";
import { expect, test } from "vitest";
import { buildCommit } from "../../bench/src/against.ts";
import { snapshot } from "../support/snapshot.ts";
import { caseAt } from "./built-on-us.ts";
import { needHistory } from "./history.ts";

const CASES = 3000;
const RELEASES = ["5b4ae65", "132649d", "8e70c5a", "a39aaeb", "4fb150c"];
const [FIRST, SECOND, THIRD, , FIFTH] = RELEASES;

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
    (before, now, chosen, call, inFirst) =>
      chosen.codec === "cutting" &&
      call.bytes &&
      before.name === "Utf8Error" &&
      isAsInFirst(now, chosen, call, inFirst),
  ],
  [
    [SECOND],
    "a type's own factories hold when it is bound, as in the first release",
    (_, now, chosen, call, inFirst) =>
      (chosen.type === "inherited and bound again" || chosen.type === "subclassed and bound") &&
      isAsInFirst(now, chosen, call, inFirst),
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
    (before, now) => before.value && before.value === now.withProtoKeysAssigned,
  ],
  [
    [FIRST, SECOND, THIRD],
    "a value that is missing is named and points to create(), after the old message",
    (before, now) =>
      bothFail(before, now) &&
      now.message.startsWith(before.message) &&
      now.message.endsWith("It is missing: create() makes a message that has every field."),
  ],
  [
    [FIFTH],
    "under `fields`, a listener hears the field whose codec was asked, where the bytes before it lead to no path",
    (before, now) =>
      isSame(before, { ...now, heard: now.heard.replace(/(?<="fieldNumber":\d+),"field":"[\w.]+"/g, "") }),
  ],
];

const isSame = (before, now) => JSON.stringify(before) === JSON.stringify(now);

function isAsInFirst(now, chosen, call, inFirst) {
  return isSame(inFirst(), now) || reasonFor(FIRST, inFirst(), now, chosen, call);
}

function reasonFor(commit, ...facts) {
  return MEANT.find(([commits, , fits]) => commits.includes(commit) && fits(...facts))?.[1];
}

/** Does to each "__proto__" key what generated code does by itself. */
function assignProtoKeys(value) {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  Object.values(value).forEach(assignProtoKeys);
  const own = Object.getOwnPropertyDescriptor(value, "__proto__");
  if (own && Reflect.deleteProperty(value, "__proto__")) Reflect.set(value, "__proto__", own.value);
  return value;
}

function outcomeOf({ run, heard }) {
  try {
    const result = run();
    const outcome = { value: snapshot(result), heard: heard() };
    return Object.defineProperty(outcome, "withProtoKeysAssigned", { value: snapshot(assignProtoKeys(result)) });
  } catch ({ name, message, offset, path, fieldNumber }) {
    return { name, message, offset, path, fieldNumber, heard: heard() };
  }
}

test.for(RELEASES)("%s differs only where that is meant", async (commit, context) => {
  needHistory(context);
  const [released, first] = await Promise.all([commit, FIRST].map((each) => import(buildCommit(each).module)));
  const number = RELEASES.indexOf(commit) + 1;
  const met = new Set();
  for (let seed = 0; seed < CASES; seed++) {
    const [then, chosen] = [released, current].map((library) => caseAt(seed, library, number));
    chosen.calls.forEach((call, index) => {
      const [before, now] = [outcomeOf(then.calls[index]), outcomeOf(call)];
      if (isSame(before, now)) return;
      const inFirst = () => outcomeOf(caseAt(seed, first, number).calls[index]);
      const reason = reasonFor(commit, before, now, chosen, call, inFirst);
      const about = [chosen.codec, chosen.factories, chosen.type, chosen.installation];
      if (!reason) expect(now, `seed ${seed}, call ${index}: ${about}`).toEqual(before);
      met.add(reason);
    });
  }
  // A reason that never applies would only hide something later.
  expect(MEANT.filter(([commits, reason]) => commits.includes(commit) && !met.has(reason))).toEqual([]);
});
