// One seeded case of: however deep the data nests, truly or falsely, results are stock's, and errors and paths stay small.

import { BinaryReader } from "@protobuf-ts/runtime";
import {
  createBinaryOptions,
  findInvalidText,
  findInvalidUtf8,
  recommendedCodec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { VARIANTS } from "./fixtures.ts";
import { EVERY_WAY, whileInstalled } from "./installed.ts";
import { pick, randomFrom } from "./random.ts";
import { referenceDecode } from "./reference.ts";
import { damaged } from "./seeded.ts";
import { concat, field, hex, nestedIn, utf8 } from "./wire.ts";

/** That of a search. Any other path stops at 100 messages, which in the fixtures comes sooner. */
const MAX_PATH_LENGTH = 2003;
const MAX_ERROR_LENGTH = MAX_PATH_LENGTH + 200;

/** Describes an error, a fault or a search's find that is too long. */
export function oversized({ message = "", path = "" }) {
  if (message.length > MAX_ERROR_LENGTH) return `an error of ${message.length} characters`;
  return path.length > MAX_PATH_LENGTH ? `a path of ${path.length} characters` : undefined;
}

const bad = hex("0a 01 fc");
const LEAVES = [bad, bad, field(1, utf8("a")), field(3, field(1, utf8("k")), field(2, hex("ff"))), hex("08 01 61")];

/** A `Tree`. The true nesting stays within every engine's stack. */
function drawNesting(random) {
  let wire = pick(random, LEAVES);
  for (let count = 1 + random(3); count > 0; count--) {
    const depth = pick(random, [1, 49, 99, 100, 101, 150]);
    const before = random(3) ? [] : pick(random, LEAVES);
    const kind = random(4);
    // False: generated code takes each length for the number `n`, and reads on at the same level.
    if (kind < 1) wire = nestedIn(2, depth * pick(random, [1, 20]), wire, random(9) ? [] : before);
    else if (kind < 3) wire = nestedIn(5, depth, wire, before);
    else {
      const key = field(1, utf8("k".repeat(pick(random, [1, 1, 300]))));
      for (let level = 0; level < depth / 2; level++) wire = field(4, key, field(2, wire));
    }
    if (random(3) === 0) wire = concat(wire, field(5, bad));
  }
  return random(5) ? wire : damaged(random, wire);
}

/** The bad strings that stock's reader meets, or undefined if it refuses the data. */
function countByStock(type, wire) {
  let count = 0;
  const decode = (bytes) => {
    if (referenceDecode(bytes, "throw").offset !== undefined) count++;
    return "";
  };
  try {
    type.fromBinary(wire, { readerFactory: (bytes) => new BinaryReader(bytes, { decode }) });
    return count;
  } catch {
    return undefined;
  }
}

/** Returns a description of the first problem, if there is one. */
export function overgrowthAt(seed) {
  const random = randomFrom(seed);
  const { Tree } = VARIANTS[pick(random, ["speed-bigint", "size-bigint"])];
  const wire = drawNesting(random);
  const [preserving, strict] = ["preserve", "throw"].map((invalid) => recommendedCodec({ invalid }));
  const fields = { "fixtures.Tree": preserving };
  const problems = [];
  const measure = (each) => problems.push(oversized(each));
  const attempt = (run) => {
    try {
      return run();
    } catch (error) {
      return void measure(error);
    }
  };

  let heard = 0;
  const onBadText = (badText) => measure(badText) && heard++;
  const settings = {
    ...pick(random, EVERY_WAY),
    onBadText,
    ...(random(2) ? { codec: preserving } : { types: [Tree], fields }),
  };
  const message = whileInstalled(settings, () => attempt(() => Tree.fromBinary(wire)));
  const expected = countByStock(Tree, wire);
  if (message && heard !== expected) problems.push(`${heard} strings heard, and not ${expected}`);

  const options = createBinaryOptions(strict);
  const bindings = [{}, { fields: { "fixtures.Tree": strict } }].map((each) => withBinaryOptions(Tree, options, each));
  for (const type of [Tree, ...bindings]) {
    attempt(() => type.fromBinary(wire, options));
    if (message) attempt(() => type.toBinary(message, options));
  }
  attempt(() => findInvalidUtf8(Tree, wire).forEach(measure));
  if (message) findInvalidText(Tree, message).forEach(measure);
  const problem = problems.find(Boolean);
  return problem && `Seed ${seed}: ${problem}`;
}
