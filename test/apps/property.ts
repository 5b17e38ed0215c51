// One seeded app, run twice: with `installCodecs`, and on the model. `load` gives fresh copies of each package.
import { pick, randomFrom } from "../support/random.ts";
import { referenceEncode } from "../support/reference.ts";
import { concat, field, hex, utf8, varint } from "../support/wire.ts";
import { KEYS, modelOptions, PROTO_ALIAS } from "./model.ts";
import { DEEDS, HOSTS, innerFunctions, LEAVES, ROOTS, STYLES, wrap } from "./shapes.ts";

const EMPTY = { byId: {}, byFlag: {}, blob: hex(""), lastField: "", choice: {} };
const POLICIES = ["throw", "replace", "preserve"];

/** When a wrapper comes: before the first call of `installCodecs`, right after it, or after the types' first use. */
const [BEFORE, AFTER, AFTER_USE] = [0, 1, 2];

function drawApp(random) {
  // Such an app gives tables in its first call. Any other never does.
  const keepsItsWord = random(3) === 0;
  const name = (choices, plain) => (random(3) ? pick(random, Object.keys(choices)) : plain);
  const someFields = () =>
    Object.fromEntries(
      Array.from({ length: random(3) }, () => [
        pick(random, Object.values(KEYS)),
        random(8) ? pick(random, POLICIES) : "legacy",
      ]),
    );
  const calls = Array.from({ length: 1 + random(3) }, () => ({
    policy: pick(random, [undefined, ...POLICIES]),
    fields: someFields(),
    tables: pick(random, [undefined, undefined, false, keepsItsWord || undefined]),
    listens: random(2) > 0,
  }));
  // Each number comes twice: for its call, and for the undo.
  const steps = [];
  for (const index of [...calls.keys(), ...calls.keys()]) steps.splice(random(steps.length + 1), 0, index);
  if (keepsItsWord) calls[steps[0]].tables = true;
  const wrapper = (times) => random(3) > 0 && { style: pick(random, Object.keys(STYLES)), time: pick(random, times) };
  const anyTime = [BEFORE, BEFORE, AFTER, AFTER_USE];
  const leaf = name(LEAVES, "as generated");
  return {
    keepsItsWord,
    runtime: keepsItsWord || random(4) ? "runtime" : "patched runtime",
    code: pick(random, ["speed", "size", keepsItsWord ? "speed" : "edited"]),
    boundFields: random(4) ? undefined : someFields(),
    isOtherCopy: random(5) === 0,
    root: name(ROOTS, "as generated"),
    leaf: keepsItsWord && leaf.includes("by hand") ? "as generated" : leaf,
    outer: wrapper(keepsItsWord ? [AFTER, AFTER_USE] : anyTime),
    deed: pick(random, Object.keys(DEEDS)),
    inner: wrapper(keepsItsWord ? [AFTER_USE] : anyTime),
    host: name(HOSTS, "as it is"),
    repeats: random(40) ? 20 : 1000,
    calls,
    steps,
  };
}

/** Where the manual says that names and `fields` don't reach, an app's text is ASCII. All else must still be the model's. */
function hidesFields({ outer, deed, boundFields, isOtherCopy }) {
  if (!outer) return false;
  // A bound type's fields travel in its options, and so does the codec of another copy.
  if (deed === "drops its options") return !!boundFields || isOtherCopy;
  // A later method that never calls ours takes the app off the library.
  if (deed === "puts a length in front") return outer.time > BEFORE;
  // Under a second call of `installCodecs`, a later wrapper is an earlier one too.
  return deed === "chooses a factory" || deed === "turns to another type";
}

const isFramed = ({ outer, deed }) => !!outer && deed === "puts a length in front";

function drawData(random, app, isInstalled) {
  const isAscii = hidesFields(app);
  const isClean = isAscii || random(3) === 0;
  const text = (letter) =>
    letter + pick(random, ["", isAscii ? "e" : "é", "x".repeat(70)]) + (isClean || random(3) ? "" : "\udcfc");
  const message = { singular: text("r"), list: [text("l")], dictionary: { [text("d")]: text("d") }, items: [] };
  for (let count = random(3); count > 0; count--) message.items.push({ s: text("s"), n: 300 });
  const string = (number, value) => field(number, referenceEncode(value, "preserve"));
  const payload = app.leaf.includes("payload") && field(2, string(1, text("p")));
  const number = payload || (app.leaf.includes("reader") ? string(2, "12") : hex("10 ac 02"));
  const parts = [
    string(1, message.singular),
    string(3, message.list[0]),
    ...Object.entries(message.dictionary).map(([key, value]) => field(6, string(1, key), string(2, value))),
    ...message.items.map(({ s }) => field(9, number, string(1, s))),
    hex("a0 06 01"),
    ...(isInstalled && !isAscii && random(4) === 0 ? [field(6, field(1, utf8("__proto__")))] : []),
  ];
  const wire = parts.reduce((all, part) => (random(2) ? concat(all, part) : concat(part, all)));
  return { message, wire, framed: concat(varint(wire.length), wire) };
}

/** The own properties of each object, and whether each is a plain and enumerable one. */
function propertiesOf(objects) {
  const describe = (object, key) => {
    const { get, enumerable } = Object.getOwnPropertyDescriptor(object, key);
    return [key, !get, enumerable];
  };
  return objects.map((object) => Object.getOwnPropertyNames(object).map((key) => describe(object, key))).join(";");
}

/** How many values the library's state on the runtime leads to. To see what a closure or a WeakMap keeps, a test on Node gives `countObjects`. */
function sizeOfState({ MessageType, binaryReadOptions }) {
  const marked = (holder) => Object.getOwnPropertySymbols(holder).map((key) => holder[key]);
  const met = new Set([MessageType, binaryReadOptions].flatMap(marked));
  let size = 0;
  met.forEach((object) => {
    const values = ArrayBuffer.isView(object) ? [] : [...Object.values(object), ...marked(object)];
    if (object instanceof Map || object instanceof Set) object.forEach((value, key) => void values.push(key, value));
    size += values.length;
    for (const value of values) if (typeof value === "object" && value) met.add(value);
  });
  return size;
}

function onHost(standIn, run) {
  const { random } = Math;
  Math.random = standIn;
  try {
    return run();
  } finally {
    Math.random = random;
  }
}

/** Returns all that the app saw, line by line. */
function observe(seed, load, isModel, countObjects) {
  const random = randomFrom(seed);
  const app = drawApp(random);
  const seen = [];
  const see = (...facts) => seen.push(facts.join(" "));
  const ownRuntime = load[app.runtime]();
  const runtime = app.isOtherCopy ? load[app.runtime]() : ownRuntime;
  const library = isModel ? undefined : load.library(ownRuntime);
  const { Strings, Simple } = load[app.code](runtime);
  const calls = [];
  const ownOptions = modelOptions(runtime, () => (isModel ? { calls, boundFields: app.boundFields } : { calls: [] }));
  const { readerFactory, writerFactory } = ownOptions;
  for (const copy of [runtime, ownRuntime]) {
    copy.binaryReadOptions().readerFactory = readerFactory;
    copy.binaryWriteOptions().writerFactory = writerFactory;
  }

  const codecFor = (invalid) =>
    invalid === "legacy" ? library.windows1252Codec() : invalid && library.recommendedCodec({ invalid });
  const codecsFor = (fields) => Object.fromEntries(Object.entries(fields).map(([key, way]) => [key, codecFor(way)]));
  LEAVES[app.leaf](Simple, see, runtime);
  const root = ROOTS[app.root](Strings, see);
  const type =
    library && app.boundFields ? library.withBinaryOptions(root, {}, { fields: codecsFor(app.boundFields) }) : root;
  const objects = [root, Strings, Simple].flatMap((each) => [each, Object.getPrototypeOf(each)]);
  const Twin = new runtime.MessageType("Twin", Strings.fields);
  const world = { runtime, ownOptions, Twin, countsArguments: !app.boundFields && !app.isOtherCopy };
  let [hasLength, restoreInner] = [false, undefined];

  function wrapAt(time) {
    const { outer, deed, inner } = app;
    for (const key of outer.time === time ? ["fromBinary", "toBinary"] : []) {
      wrap(runtime.MessageType.prototype, key, outer.style, deed, see, world);
      hasLength = isFramed(app);
    }
    if (inner.time !== time) return;
    const [holder, key] = pick(random, pick(random, innerFunctions({ Strings, Simple }, runtime)));
    // No table can see that one, so an app that gives tables has promised to leave it alone.
    if (key === "onWrite" && app.isOtherCopy && app.keepsItsWord) return;
    restoreInner = wrap(holder, key, inner.style, "passes it on", see);
  }

  /** Where nothing stands in their way. `inspection.test.ts` holds each call to what `inspectCodecs` says. */
  function expectTables() {
    const given = calls.map(({ tables }) => tables);
    const isPlain = app.root === "as generated" && app.leaf === "as generated" && !app.boundFields && !app.outer;
    if (isPlain && !restoreInner && given.includes(true) && !given.includes(false))
      see("no table, since", library?.inspectCodecs(type).reason);
  }

  /** Behind a header, only `fields` promise that a read knows its field. */
  function fieldOf({ field }, direction) {
    const hasFields = [app.boundFields ?? {}, ...calls.map(({ fields }) => fields)].flatMap(Object.keys).length > 0;
    return calls.length > 0 && (hasFields || !hasLength || direction === "write") && field;
  }

  function attempt(call, direction = "read") {
    try {
      see(JSON.stringify(call()).replace(PROTO_ALIAS, "__proto__"));
    } catch (error) {
      const isMeant = error.name === "Utf8Error" || /^RangeError: (RangeError|The character at)/.test(error);
      see(isMeant ? error.name : error, fieldOf(error, direction));
    }
  }

  function use() {
    const { wire, framed, message } = drawData(random, app, calls.length > 0);
    const both = () => {
      attempt(() => type.fromBinary(hasLength ? framed : wire));
      attempt(() => type.toBinary({ ...EMPTY, ...message }).join(), "write");
    };
    both();
    return both;
  }

  function expectNothingKept(both) {
    const sizeAfter = (count) => {
      for (let call = 0; call < count; call++) both();
      return sizeOfState(runtime) + (library ? countObjects() : 0);
    };
    const few = sizeAfter(10);
    see("more calls keep more:", sizeAfter(app.repeats) > few);
  }

  wrapAt(BEFORE);
  app.steps.forEach((index, step) => {
    const call = app.calls[index];
    if (calls.includes(call)) {
      calls.splice(calls.indexOf(call), 1);
      call.undo?.();
    } else {
      call.hear = call.listens
        ? (bad) => see("heard", index, bad.direction, fieldOf(bad, bad.direction), bad.refused)
        : undefined;
      calls.push(call);
      call.undo = library?.installCodecs({
        codec: codecFor(call.policy),
        types: [root],
        fields: codecsFor(call.fields),
        tables: call.tables && library.tables,
        ...(call.hear && { onBadText: call.hear }),
      });
    }
    if (step === 0) {
      wrapAt(AFTER);
      // To tables, this is a first use.
      for (const each of [Strings, Simple]) library?.inspectCodecs(each);
      wrapAt(AFTER_USE);
    }
    if (step === 2) restoreInner = void restoreInner?.();
    use();
    const both = use();
    if (step === 0) expectNothingKept(both);
    see(propertiesOf(objects));
    expectTables();
  });
  return seen;
}

/** Returns a description of the first difference, if there is one. */
export function appDifferenceAt(seed, load, countObjects = () => 0) {
  const app = drawApp(randomFrom(seed));
  const [expected, actual] = [true, false].map((isModel) =>
    onHost(HOSTS[app.host], () => observe(seed, load, isModel, countObjects)),
  );
  const at = [...expected, undefined].findIndex((line, index) => line !== actual[index]);
  return at < 0 ? undefined : `Seed ${seed}: saw ${actual[at]} and not ${expected[at]}, in ${JSON.stringify(app)}`;
}
