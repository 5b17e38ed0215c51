// The benchmark's logic and its messages. No test here depends on a timing.
import { join } from "node:path";
import { currentNode, engines } from "@protobuf-ts-codecs/engines";
import { beforeAll, describe, expect, test } from "vitest";
import { advice } from "../../bench/src/advice.ts";
import { pairedMedians } from "../../bench/src/guest/statistics.ts";
import { MESSAGE_CONTENDERS, messageContenders } from "../../bench/src/lineup.ts";
import { race } from "../../bench/src/race.ts";
import { loadResults } from "../../bench/src/results.ts";
import { BEST_PEER, isWinning, score, winners } from "../../bench/src/scoring.ts";
import { loadWorkload, WORKLOADS } from "../../bench/src/workloads.ts";
import { root, runTypeScript, scratchFolder, writeFiles } from "../support/project.ts";
import { hex } from "../support/wire.ts";

const both = (workload, nanoseconds) => ["decode", "encode"].map((direction) => ({ workload, direction, nanoseconds }));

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
});

test("codecs within the margin tie, and the advice follows the measurement", () => {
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
  expect(advice({ measurements, recommended: "textDecoderCodec" })).toContain(
    'import { binaryOptions } from "protobuf-ts-codecs"',
  );
  expect(advice({ measurements, recommended: "bufferCodec" })).toContain(
    'createReaderFactory(pureJsCodec({ invalid: "throw" }))',
  );
});

test("the committed matrix has every engine and workload", () => {
  const matrix = loadResults("matrix");
  expect(matrix.engines.map(({ id }) => id)).toEqual(engines.map(({ id }) => id));
  for (const { messages } of matrix.engines)
    expect(messages.map(({ workload }) => workload)).toEqual(WORKLOADS.flatMap((name) => [name, name]));
});

test("every contender gives the right answers, and a wrong answer stops the run", async () => {
  const contenders = messageContenders(currentNode, MESSAGE_CONTENDERS);
  const run = (workloads) => race({ engine: currentNode, contenders, workloads, budgetMs: 1, launches: 1 });
  const { measurements } = await run(["prose", "descriptors"].map(loadWorkload));
  for (const { nanoseconds } of measurements) expect(Object.keys(nanoseconds)).toEqual(MESSAGE_CONTENDERS);
  const tampered = loadWorkload("prose");
  tampered.values[0].translations[0].language = "other";
  await expect(run([tampered])).rejects.toThrow("stock decodes prose wrongly");
});

describe("the command line", () => {
  const folder = scratchFolder();
  const bench = (line) =>
    runTypeScript(
      join(root, "bench/src/main.ts"),
      line.split(" ").map((word) => word.replace("~", folder)),
    );

  beforeAll(() => {
    writeFiles(folder, {
      "app.proto":
        'syntax = "proto3"; package pkg; import "lib/user.proto"; message Post { message Draft { string text = 1; } User by = 1; }',
      "imports/lib/user.proto": 'syntax = "proto3"; package pkg; message User { string name = 1; }',
      "broken.proto": "message {",
      "utf16.proto": Buffer.from('\ufeffsyntax = "proto3";', "utf16le"),
      "good.bin": hex("0a 04 0a 02 c3 a9"),
      "cut.bin": hex("0a 04 0a"),
      "latin1.bin": hex("0a 03 0a 01 e9"),
      "other.bin": hex("10 01"),
      "empty.bin": "",
    });
  });
  const post = "--proto ~/app.proto --proto-path ~/imports --type pkg.Post";

  test("recommends a codec for your own messages", () => {
    expect(bench(`${post}.Draft ~/good.bin`)).toMatch(/Use \w+Codec.*here[\s\S]*from "protobuf-ts-codecs"/);
  });

  test.each([
    ["--proto ~/app.proto --type pkg.Post ~/good.bin", /lib\/user\.proto.*not found[\s\S]*--proto-path/],
    ["--proto ~/broken.proto --type pkg.Post ~/good.bin", /broken\.proto:1:9: Expected message name/],
    ["--proto ~/utf16.proto --type pkg.Post ~/good.bin", /utf16\.proto is UTF-16/],
    [`${post}s ~/good.bin`, /Unknown message type "pkg.Posts". The schema has: pkg.Post, pkg.Post.Draft, pkg.User/],
    [`${post} ~/good.bin ~/cut.bin`, /cut\.bin doesn't parse as a binary pkg.Post: premature EOF/],
    [`${post} ~/latin1.bin`, /in by\.name: Invalid UTF-8 at offset 4/],
    [`${post} ~/other.bin`, /other\.bin holds no field of pkg.Post/],
    [`${post} ~/empty.bin`, /empty\.bin is empty/],
    [`${post} ~/absent.bin`, /There is no file at .*absent\.bin/],
    [post, /Your own messages need --proto, --type and a sample/],
    ["--engine netscape", /Unknown engine "netscape". Choose from: node20/],
    ["--workload poems", /Unknown workload "poems". Choose from: small/],
    ["--save --engine node20", /--save needs every engine and every workload/],
  ])("names the cause for %s", (line, message) => {
    expect(() => bench(line)).toThrow(message);
  });
});
