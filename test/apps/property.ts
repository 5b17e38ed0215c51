// One seeded app, run twice: with `installCodecs`, and on the model. `load` gives fresh copies of each package.
import { pick, randomFrom } from "../support/random.ts";
import { referenceEncode } from "../support/reference.ts";
import { concat, field, hex, utf8, varint } from "../support/wire.ts";
import { KEYS, modelOptions, PROTO_ALIAS } from "./model.ts";
import { HOSTS, LEAVES, ROOTS, WRAPPERS } from "./shapes.ts";

const POLICIES = ["throw", "replace", "preserve"];

function drawApp(random) {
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
    tables: random(3) > 0,
    listens: random(2) > 0,
  }));
  // Each number comes twice: for its call, and for the undo.
  const steps = [];
  for (const index of [...calls.keys(), ...calls.keys()]) steps.splice(random(steps.length + 1), 0, index);
  const wrapper = name(WRAPPERS, "nothing");
  return {
    goal: pick(random, ["speed", "size"]),
    // A bound type's fields travel in its options.
    boundFields: random(4) || wrapper.includes("drops") ? undefined : someFields(),
    // So does the codec of another copy, whose own defaults stay stock's.
    isOtherCopy: random(5) === 0 && !wrapper.includes("drops"),
    root: name(ROOTS, "as generated"),
    leaf: name(LEAVES, "as generated"),
    wrapper,
    // Later methods that never call ours take the app off the library, as the manual says.
    isWrappedFirst: wrapper.includes("frame") || random(3) > 0,
    host: name(HOSTS, "as it is"),
    repeats: random(40) ? 20 : 1000,
    calls,
    steps,
  };
}

function drawData(random, app, isInstalled) {
  const isClean = random(3) === 0;
  const text = (letter) => letter + pick(random, ["", "é", "x".repeat(70)]) + (isClean || random(3) ? "" : "\udcfc");
  const message = { singular: text("r"), list: [text("l")], dictionary: { [text("d")]: text("d") }, items: [] };
  for (let count = random(3); count > 0; count--) message.items.push({ s: text("s"), n: 300 });
  const string = (number, value) => field(number, referenceEncode(value, "preserve"));
  const number = app.leaf.includes("reader") ? string(2, "12") : hex("10 ac 02");
  const parts = [
    string(1, message.singular),
    string(3, message.list[0]),
    ...Object.entries(message.dictionary).map(([key, value]) => field(6, string(1, key), string(2, value))),
    ...message.items.map(({ s }) => field(9, number, string(1, s))),
    ...(isInstalled && random(4) === 0 ? [field(6, field(1, utf8("__proto__")))] : []),
  ];
  const wire = parts.reduce((all, part) => (random(2) ? concat(all, part) : concat(part, all)));
  return { message, wire: app.wrapper.includes("frame") ? concat(varint(wire.length), wire) : wire };
}

/** The own properties of each object, and whether each is a plain and enumerable one. */
function propertiesOf(objects) {
  const describe = (object, key) => {
    const { get, enumerable } = Object.getOwnPropertyDescriptor(object, key);
    return [key, !get, enumerable];
  };
  return objects.map((object) => Object.getOwnPropertyNames(object).map((key) => describe(object, key))).join(";");
}

/** How many objects the library's state on the runtime leads to. */
function sizeOfState({ MessageType }) {
  const met = new Set(Object.getOwnPropertySymbols(MessageType).map((key) => MessageType[key]));
  met.forEach((object) => {
    for (const value of Object.values(object)) if (typeof value === "object" && value) met.add(value);
  });
  return met.size;
}

function onHost(host, run) {
  if (!host) return run();
  const saved = [globalThis.WeakRef, Math.random];
  globalThis.WeakRef = Math.random = host.standIn;
  try {
    return run();
  } finally {
    [globalThis.WeakRef, Math.random] = saved;
  }
}

/** Returns all that the app saw, line by line. */
function observe(seed, load, isModel) {
  const random = randomFrom(seed);
  const app = drawApp(random);
  const seen = [];
  const see = (...facts) => seen.push(facts.join(" "));
  const ownRuntime = load.runtime();
  const runtime = app.isOtherCopy ? load.runtime() : ownRuntime;
  const library = isModel ? undefined : load.library(ownRuntime);
  const { Strings, Simple } = load[app.goal](runtime);
  const calls = [];
  const { readerFactory, writerFactory } = modelOptions(runtime, () =>
    isModel ? { calls, boundFields: app.boundFields } : { calls: [] },
  );
  for (const copy of [runtime, ownRuntime]) {
    copy.binaryReadOptions().readerFactory = readerFactory;
    copy.binaryWriteOptions().writerFactory = writerFactory;
  }

  const codecFor = (invalid) =>
    invalid === "legacy" ? library.windows1252Codec() : invalid && library.recommendedCodec({ invalid });
  const codecsFor = (fields) => Object.fromEntries(Object.entries(fields).map(([key, way]) => [key, codecFor(way)]));
  const wrap = () => WRAPPERS[app.wrapper](runtime, see);
  if (app.isWrappedFirst) wrap();
  LEAVES[app.leaf](Simple, see);
  const root = ROOTS[app.root](Strings, see);
  const type =
    library && app.boundFields ? library.withBinaryOptions(root, {}, { fields: codecsFor(app.boundFields) }) : root;
  const objects = [root, Strings, Simple].flatMap((each) => [each, Object.getPrototypeOf(each)]);
  const properties = propertiesOf(objects);

  function attempt(call) {
    try {
      see(JSON.stringify(call()).replace(PROTO_ALIAS, "__proto__"));
    } catch (error) {
      const isMeant = error.name === "Utf8Error" || /^RangeError: (RangeError|The character at)/.test(error);
      see(isMeant ? error.name : error, calls.length > 0 && error.field);
    }
  }

  function use() {
    const { wire, message } = drawData(random, app, calls.length > 0);
    const both = () => {
      attempt(() => type.fromBinary(wire));
      attempt(() =>
        type.toBinary({ byId: {}, byFlag: {}, blob: hex(""), lastField: "", choice: {}, ...message }).join(),
      );
    };
    both();
    return both;
  }

  function expectNothingKept(both) {
    const sizeAfter = (count) => {
      for (let call = 0; call < count; call++) both();
      return sizeOfState(runtime);
    };
    const few = sizeAfter(10);
    see("more calls keep more:", sizeAfter(app.repeats) > few);
  }

  app.steps.forEach((index, step) => {
    const call = app.calls[index];
    if (calls.includes(call)) {
      calls.splice(calls.indexOf(call), 1);
      call.undo?.();
      const needsGates = calls.some(({ tables }) => !tables) || (calls.length > 0 && app.wrapper !== "nothing");
      see("the types are as they were:", needsGates || propertiesOf(objects) === properties);
    } else {
      call.hear = call.listens ? (bad) => see("heard", index, bad.direction, bad.field, bad.refused) : undefined;
      calls.push(call);
      call.undo = library?.installCodecs({
        codec: codecFor(call.policy),
        types: [root],
        fields: codecsFor(call.fields),
        tables: call.tables,
        ...(call.hear && { onBadText: call.hear }),
      });
    }
    if (step === 0 && !app.isWrappedFirst) wrap();
    use();
    const both = use();
    if (step === 0) expectNothingKept(both);
  });
  return seen;
}

/** Returns a description of the first difference, if there is one. */
export function appDifferenceAt(seed, load) {
  const app = drawApp(randomFrom(seed));
  const [expected, actual] = [true, false].map((isModel) =>
    onHost(HOSTS[app.host], () => observe(seed, load, isModel)),
  );
  const at = [...expected, undefined].findIndex((line, index) => line !== actual[index]);
  return at < 0 ? undefined : `Seed ${seed}: saw ${actual[at]} and not ${expected[at]}, in ${JSON.stringify(app)}`;
}
