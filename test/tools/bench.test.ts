// The benchmark's logic and its messages. No test here depends on a timing.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { currentNode, engines } from "@protobuf-ts-codecs/engines";
import { expect, onTestFinished, test, vi } from "vitest";
import { aloneVerdict, shareOfRace } from "../../bench/src/alone.ts";
import { measure } from "../../bench/src/guest/measure.ts";
import { hasSettled, lowerQuartiles, pairedMedians, summarize } from "../../bench/src/guest/statistics.ts";
import { messageContenders } from "../../bench/src/lineup.ts";
import { neededPackages } from "../../bench/src/needed-packages.ts";
import { race } from "../../bench/src/race.ts";
import { withoutLead } from "../../bench/src/report/summary-tables.ts";
import { speedUpTable } from "../../bench/src/report/tables.ts";
import { loadResults } from "../../bench/src/results.ts";
import { advise } from "../../bench/src/rule/advice.ts";
import { BAD_TEXT_ROWS, BEST_PEER, MESSAGE_CONTENDERS } from "../../bench/src/rule/names.ts";
import { isWinning, score, winners } from "../../bench/src/rule/scoring.ts";
import { unfinishedRun } from "../../bench/src/unfinished-run.ts";
import { BAD_TEXT_WORKLOADS, loadBadText } from "../../bench/src/workloads/bad-text.ts";
import { loadWorkload, WORKLOADS } from "../../bench/src/workloads/index.ts";
import { cloneInto, runBench, runTypeScript } from "../support/commands.ts";
import { heavyTest } from "../support/full-run.ts";
import { root, scratchFolder, writeFiles } from "../support/project.ts";
import { describeSkips } from "../support/skip-reporter.ts";

const scratch = scratchFolder();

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
  // An erratic baseline and one bad launch don't turn the other two around.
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
  expect(winners(measurements, "decode", "bufferCodec")).toEqual(["pureJsCodec", "textDecoderCodec"]);
  expect([
    isWinning(measurements, "pureJsCodec+textDecoderCodec"),
    isWinning(measurements, "pureJsCodec+bufferCodec"),
  ]).toEqual([true, false]);
});

test("a codec that can't run by itself is ranked by the default's row, in the direction that the default uses it", () => {
  const measurements = both("small", { stock: 900, binaryOptions: 100, pureJsCodec: 200 });
  const ranked = (direction) => winners(measurements, direction, "pureJsCodec+textDecoderCodec");
  expect([ranked("decode"), ranked("encode")]).toEqual([["pureJsCodec"], ["textDecoderCodec"]]);
});

test("the advice names another codec only for a gain beyond the run's own spread", () => {
  const adviceFor = (binaryOptions, bufferCodec, share, wrong = {}) =>
    advise({
      measurements: both(
        "small",
        { stock: 900, installCodecs: 300, binaryOptions, bufferCodec, pureJsCodec: 100 },
        share,
      ),
      recommended: "bufferCodec",
      wrong,
    });
  const keep = {
    verdict:
      "installCodecs decodes 3.0× and encodes 3.0× as fast as stock protobuf-ts. No other codec is clearly faster than its default, which is bufferCodec here.",
    code: 'import { installCodecs } from "protobuf-ts-codecs";\ninstallCodecs();',
  };
  expect(adviceFor(130, 130, 0.02).verdict).toMatch(
    /stock protobuf-ts\. Use pureJsCodec to decode, at 1.30× the default's speed, and pureJsCodec to encode/,
  );
  expect(adviceFor(130, 130, 0.02).code).toContain(
    'installCodecs({\n  codec: {\n    decode: pureJsCodec({ invalid: "throw" }).decode,',
  );
  expect(adviceFor(130, 130, 0.15), "within the spread").toEqual(keep);
  expect(adviceFor(90, 130, 0), "slower than the default").toEqual(keep);
  expect(adviceFor(130, 102, 0), "tied with the default's own codec").toEqual(keep);
  expect(adviceFor(50, undefined, 0, { bufferCodec: "wrong" }).verdict).toBe(
    "installCodecs decodes 9.0× and encodes 9.0× as fast as stock protobuf-ts. Use pureJsCodec to decode, and pureJsCodec to encode.",
  );
});

test("the advice names tables only where they clearly win, and then with the promise", () => {
  const adviceFor = (decoding, encoding, share = 0.02) => {
    const cell = (tables) =>
      both("small", { stock: 900, installCodecs: 300, tables, binaryOptions: 300, bufferCodec: 300 }, share);
    return advise({ measurements: [cell(decoding)[0], cell(encoding)[1]], recommended: "bufferCodec", wrong: {} });
  };
  const { verdict, code } = adviceFor(150, 300);
  expect(verdict).toMatch(
    /Tables decode 2.0× and encode 1.0× as fast again, if your generated code .* as their makers wrote/,
  );
  expect(code).toMatch(
    /^import { installCodecs, tables } .*\ninstallCodecs\({\n {2}.. Only if your generated .*\n {2}tables,\n}\);$/,
  );
  for (const advice of [adviceFor(290, 290), adviceFor(150, 330), adviceFor(220, 220, 0.2)])
    expect(JSON.stringify(advice)).not.toMatch(/tables/i);
});

test("the headline says where the default is only level with a peer, or behind one", () => {
  const engine = (title, ...peerTimes) => ({
    title,
    messages: ["decode", "encode"].map((direction, index) => ({
      workload: "prose",
      direction,
      nanoseconds: { stock: 300, installCodecs: 100, pbf: peerTimes[index] },
    })),
  });
  expect(withoutLead([engine("A", 105, 110), engine("B", 95, 90), engine("C", 110, 110)]).split("\n")).toEqual([
    "To decode, the default is only level with the best other library on A and B.",
    "To encode, the default is behind the best other library on B.",
  ]);
  expect(withoutLead([engine("C", 110, 110)])).toMatch(/^The default leads/);
});

test("the committed matrix has every engine and workload", () => {
  const matrix = loadResults("matrix");
  expect(matrix.engines.map(({ id }) => id)).toEqual(engines.map(({ id }) => id));
  for (const { messages } of matrix.engines)
    expect(messages.map(({ workload }) => workload)).toEqual(WORKLOADS.flatMap((name) => [name, name]));
  expect(
    matrix.engines.map(({ badText, settings, cliffs, scalars }) =>
      [badText, settings, cliffs, scalars].map(({ length }) => length),
    ),
  ).toEqual(engines.map(({ reactNative }) => (reactNative ? [8, 14, 12, 52] : [8, 14, 18, 0])));
  for (const { commit } of [matrix, loadResults("growth")]) expect(commit).toMatch(/^[\da-f]{7,}$/);
});

test("every contender gives the right answers, and a wrong answer stops the run", async () => {
  const contenders = await messageContenders(currentNode, { names: MESSAGE_CONTENDERS });
  const run = (workloads) => race({ engine: currentNode, contenders, workloads, budgetMs: 1, launches: 1 });
  const { measurements } = await run(["events", "records", "descriptors", "numbers"].map(loadWorkload));
  for (const { nanoseconds } of measurements) expect(Object.keys(nanoseconds)).toEqual(MESSAGE_CONTENDERS);
  const tampered = loadWorkload("prose");
  tampered.values[0].translations[0].language = "other";
  await expect(run([tampered])).rejects.toThrow("stock decodes prose wrongly");
});

test("contenders are prepared in random order, and reported in the order that they were entered", () => {
  const random = vi.spyOn(Math, "random");
  onTestFinished(() => random.mockRestore());
  const runWith = (draw) => {
    random.mockReturnValue(draw);
    const order = [];
    const entrant = (name, problem?) => ({
      prepare() {
        order.push(name);
        if (problem) throw new Error(problem);
        return { decode: () => 0, encode: () => 0 };
      },
    });
    const entered = {
      first: entrant("first"),
      broken: entrant("broken", "is wrong"),
      absent: { unavailable: "needs Buffer" },
      last: entrant("last"),
    };
    const steps = measure(entered, { workloads: [{ name: "any" }], sliceMs: 0.1, budgetMs: 0 });
    let step = steps.next();
    while (!step.done) step = steps.next();
    const { measurements, unavailable, wrong } = step.value;
    expect([Object.keys(measurements[0].nanoseconds), Object.entries(unavailable).join(";"), wrong]).toEqual([
      ["first", "last"],
      "absent,needs Buffer",
      { broken: "is wrong" },
    ]);
    return order.join(" ");
  };
  expect([runWith(0.99), runWith(0)]).toEqual(["first broken last", "last broken first"]);
});

test("every string of the bad workloads is bad, and a peer stands beside ours only where it reads them as we do", async () => {
  const workloads = BAD_TEXT_WORKLOADS.map(loadBadText);
  for (const { name, readings } of workloads) {
    const texts = readings.preserve.values[0].translations.flatMap(({ passages }) => passages);
    expect([texts.length >= 10, texts.filter((text) => text.isWellFormed())], name).toEqual([true, []]);
  }
  const names = [...Object.keys(BAD_TEXT_ROWS), "protobuf-es"];
  const contenders = await messageContenders(currentNode, { names });
  const run = (mayDiffer) => race({ engine: currentNode, contenders, workloads, budgetMs: 1, launches: 1, mayDiffer });
  expect(Object.keys((await run(["protobuf-es"])).measurements[0].nanoseconds)).toEqual(names.slice(0, -1));
  await expect(run([])).rejects.toThrow("On Node");
});

test("a run that is cut off goes on at the same commit, with the engines that it had not finished", async () => {
  const measured = [];
  const tryAt = async (commit, cutAt?) => {
    const run = unfinishedRun("matrix", commit, scratch);
    const results = [];
    for (const id of ["a", "b", "c"]) {
      const measure = async () => (id === cutAt ? Promise.reject(new Error("cut off")) : measured.push(id));
      results.push(await run.resultFor({ id, title: id }, measure));
    }
    run.forget();
    return results;
  };
  await expect(tryAt("1111111", "c")).rejects.toThrow("cut off");
  expect(await tryAt("2222222")).toEqual([3, 4, 5]);
  expect(await tryAt("1111111")).toEqual([1, 2, 6]);
  expect(await tryAt("1111111"), "once it is saved").toEqual([7, 8, 9]);
});

test("--save names the commit, and refuses a library that differs from it", () => {
  const clone = cloneInto(scratch, "clone");
  for (const name of ["git.ts", "paths.ts"]) cpSync(join(root, "bench/src", name), join(clone, "bench/src", name));
  writeFiles(clone, {
    "ask.mts": 'import { measuredCommit } from "./bench/src/git.ts"; console.log(measuredCommit());',
    "README.md": "",
  });
  const ask = () => runTypeScript("ask.mts", [], clone);
  expect(ask()).toMatch(/^[\da-f]{7,}\n$/);
  writeFiles(clone, { "packages/wire/src/constants.ts": "" });
  expect(ask).toThrow(/commit these changes first:\n M packages.wire.src.constants.ts/);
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
  expect(runBench("--against HEAD --engine node20 --workload prose".split(" "))).toMatch(
    /\| decode, vs installCodecs at [\da-f]{7,} +\| +\d/,
  );
});

test("a tie widens with the gap between two rows of the same code", () => {
  const tied = (binaryOptions) =>
    winners(both("small", { stock: 900, binaryOptions, bufferCodec: 120, pureJsCodec: 100 }), "decode", "bufferCodec");
  expect([tied(120), tied(110)]).toEqual([["pureJsCodec"], ["pureJsCodec", "bufferCodec"]]);
});

test("a launch's figure is its lower quartile, which holds when half of the turns meet page faults", () => {
  const rounds = [10, 300, 12, 250, 11, 400, 280, 12, 200].map((time) => [time, 20]);
  expect(lowerQuartiles(rounds)).toEqual([12, 20]);
  expect(lowerQuartiles([[10], [14]])).toEqual([11]);
});

test("medians have settled when a launch moves no contender beside the others", () => {
  const after = (a, b, c) => hasSettled(both("small", { a: 100, b: 100, c: 100 }), both("small", { a, b, c }));
  expect([after(100, 102, 99), after(150, 150, 150), after(100, 105, 100)]).toEqual([true, true, false]);
});

test("a figure lies in its range, and a range is explained", () => {
  const summary = summarize(
    ["stock", "ours"],
    [260, 100],
    [
      [151, 100],
      [243, 100],
    ],
  );
  const table = speedUpTable(["decode", "encode"].map((direction) => ({ workload: "small", direction, ...summary })));
  expect(table).toMatch(/2\.60 \(1\.51–2\.60\)[\s\S]*In brackets: the slowest and the fastest/);
});

test("a way in that is slow alone is named", () => {
  const verdict = (decode) => aloneVerdict([{ way: "binaryOptions", firstUse: "reading first", decode, encode: 1 }]);
  expect(verdict(0.79)).toMatch(/^SLOW ALONE: binaryOptions, after reading first, decodes at 0.79×/);
  expect(verdict(0.8)).toMatch(/^Alone in a fresh process, every way in keeps/);
});

test("a machine that slows down between two processes neither fakes nor hides a slow way in", () => {
  const cells = ([binaryOptions, metronome]) => both("ascii", { binaryOptions, metronome });
  const share = (raced, alone) => shareOfRace(cells(raced), cells(alone), "binaryOptions", "decode");
  expect(share([400, 550], [640, 880])).toBe(1);
  expect(share([640, 880], [640, 550])).toBe(0.63);
  expect(() => share([400], [400, 550])).toThrow("binaryOptions was not timed beside the metronome.");
});

test.each([
  ["--proto a.proto --type A b.bin", "codegen"],
  ["--proto a.proto --engine=chromium b.bin", "codegen engines/drivers"],
  ["--engine node20 --engine bun", "codegen engines/binaries"],
  ["--engine node24", "codegen"],
  ["--page a.html", "codegen bench/charts"],
  ["--save", "codegen engines/binaries engines/drivers bench/charts"],
])("%s installs only what it needs", (line, folders) => {
  expect(Object.keys(neededPackages(line.split(" "))).join(" ")).toBe(folders);
});

test("a run's skips are counted by reason, each with the way to run it", () => {
  expect(describeSkips([undefined, "Bun is not installed: run this.", undefined])).toEqual([
    expect.stringMatching(/^Skipped 2\..*--mode full/),
    "Skipped 1. Bun is not installed: run this.",
  ]);
});
