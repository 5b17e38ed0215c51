// The benchmark's logic and its messages. No test here depends on a timing.
import { currentNode, engines } from "@protobuf-ts-codecs/engines";
import { expect, test } from "vitest";
import { pairedMedians, summarize } from "../../bench/src/guest/statistics.ts";
import { messageContenders } from "../../bench/src/lineup.ts";
import { race } from "../../bench/src/race.ts";
import { loadResults } from "../../bench/src/results.ts";
import { advise } from "../../bench/src/rule/advice.ts";
import { BEST_PEER, MESSAGE_CONTENDERS } from "../../bench/src/rule/names.ts";
import { isWinning, score, winners } from "../../bench/src/rule/scoring.ts";
import { loadWorkload, WORKLOADS } from "../../bench/src/workloads/index.ts";
import { runBench } from "../support/commands.ts";
import { heavyTest } from "../support/full-run.ts";

/** The same timings in both directions, each give or take a share. */
function both(workload, nanoseconds, share = 0) {
  const spread = Object.fromEntries(
    Object.entries(nanoseconds).map(([name, time]) => [name, [time * (1 - share), time * (1 + share)]]),
  );
  return ["decode", "encode"].map((direction) => ({ workload, direction, nanoseconds, spread }));
}

test("a score is the geometric mean over text, against the best peer on each workload", () => {
  const measurements = [
    ...both("small", { stock: 800, "protobuf.js": 400, "protobuf-es": 800, pbf: 800 }),
    ...both("prose", { stock: 800, "protobuf.js": 800, "protobuf-es": 800, pbf: 100 }),
    ...both("descriptors", { stock: 800, "protobuf.js": 1, "protobuf-es": 1, pbf: 1 }),
  ];
  expect(score(measurements, "decode", BEST_PEER)).toBeCloseTo(4);
  expect(
    pairedMedians([
      [10, 5],
      [20, 10],
      [30, 90],
    ]),
  ).toEqual([20, 10]);
  // An erratic baseline and one bad round don't turn the other two around.
  expect(
    pairedMedians([
      [10, 4, 5],
      [20, 9, 5],
      [40, 4, 5],
    ]),
  ).toEqual([20, 4, 5]);
  expect(
    summarize(
      ["a", "b"],
      [20, 10],
      [
        [10, 4],
        [20, 10],
        [30, 18],
      ],
    ).spread,
  ).toEqual({ a: [20, 20], b: [8, 12] });
});

test("codecs within the margin tie", () => {
  const measurements = both("small", {
    stock: 900,
    binaryOptions: 110,
    bufferCodec: 110,
    pureJsCodec: 100,
    textDecoderCodec: 105,
  });
  expect(winners(measurements, "decode")).toEqual(["pureJsCodec", "textDecoderCodec"]);
  expect([
    isWinning(measurements, "pureJsCodec+textDecoderCodec"),
    isWinning(measurements, "pureJsCodec+bufferCodec"),
  ]).toEqual([true, false]);
});

test("the advice names another codec only for a gain beyond the run's own spread", () => {
  const adviceFor = (binaryOptions, bufferCodec, share, wrong = {}) =>
    advise({
      measurements: both("small", { stock: 900, binaryOptions, bufferCodec, pureJsCodec: 100 }, share),
      recommended: "bufferCodec",
      wrong,
    });
  const keep = {
    verdict: "No clear difference: keep binaryOptions, which uses bufferCodec here.",
    code: 'import { binaryOptions } from "protobuf-ts-codecs";',
  };
  expect(adviceFor(130, 130, 0.02).verdict).toMatch(
    /^Use pureJsCodec to decode, at 1.30× the default's speed, and pureJsCodec to encode/,
  );
  expect(adviceFor(130, 130, 0.02).code).toContain('createReaderFactory(pureJsCodec({ invalid: "throw" }))');
  expect(adviceFor(130, 130, 0.15), "within the spread").toEqual(keep);
  expect(adviceFor(90, 130, 0), "slower than the default").toEqual(keep);
  expect(adviceFor(130, 102, 0), "tied with the default's own codec").toEqual(keep);
  expect(adviceFor(50, undefined, 0, { bufferCodec: "wrong" }).verdict).toBe(
    "Use pureJsCodec to decode, and pureJsCodec to encode.",
  );
});

test("the committed matrix has every engine and workload", () => {
  const matrix = loadResults("matrix");
  expect(matrix.engines.map(({ id }) => id)).toEqual(engines.map(({ id }) => id));
  for (const { messages } of matrix.engines)
    expect(messages.map(({ workload }) => workload)).toEqual(WORKLOADS.flatMap((name) => [name, name]));
});

test("every contender gives the right answers, and a wrong answer stops the run", async () => {
  const contenders = await messageContenders(currentNode, { names: MESSAGE_CONTENDERS });
  const run = (workloads) => race({ engine: currentNode, contenders, workloads, budgetMs: 1, launches: 1 });
  const { measurements } = await run(["events", "descriptors"].map(loadWorkload));
  for (const { nanoseconds } of measurements) expect(Object.keys(nanoseconds)).toEqual(MESSAGE_CONTENDERS);
  const tampered = loadWorkload("prose");
  tampered.values[0].translations[0].language = "other";
  await expect(run([tampered])).rejects.toThrow("stock decodes prose wrongly");
});

test.each([
  ["--engine netscape", /Unknown engine "netscape". Choose from: hermes-current/],
  ["--workload poems", /Unknown workload "poems". Choose from: small/],
  ["--save --engine node20", /--save needs every engine and every workload/],
  ["--against nowhere", /--against needs a commit, and git knows none as "nowhere"/],
  ["--growth --engine bun", /--growth takes no --engine/],
])("the command line names the cause for %s", (line, message) => {
  expect(() => runBench(line.split(" "))).toThrow(message);
});

heavyTest("--against builds a commit and races it beside the working tree", () => {
  expect(runBench("--against HEAD --engine node24 --workload prose".split(" "))).toMatch(
    /\| decode, vs at [\da-f]{7,} +\| +\d/,
  );
});
