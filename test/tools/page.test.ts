// `bench --page`, opened from disk in each real browser.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { openBrowser } from "../../engines/drivers/src/browser.ts";
import { runBench } from "../support/commands.ts";
import { heavyTest } from "../support/full-run.ts";
import { needEngine } from "../support/hosts.ts";
import { root, scratchFolder, writeFiles } from "../support/project.ts";
import { field, utf8 } from "../support/wire.ts";

const folder = scratchFolder();
const STEP_MS = 240_000;

// The page's policy blocks every request, so an attempt shows as a violation.
const WATCH = `(() => {
  window.violations = [];
  addEventListener("securitypolicyviolation", ({ blockedURI }) => violations.push(blockedURI));
})()`;

const text = (id) => `document.getElementById("${id}").textContent`;

/** Presses Run, and returns the tab, the results that it offers to copy, and the progress that it showed. */
async function runPage(engine, file, setUp = "0") {
  const tab = await openBrowser(engine, STEP_MS);
  onTestFinished(() => tab.close());
  await tab.goto(pathToFileURL(file).href);
  await tab.evaluate(WATCH);
  await tab.evaluate(setUp);
  await tab.click("#run");
  const progress = new Set();
  let status = "";
  while (!/^(Done|Failed)/.test(status)) {
    await sleep(200);
    const [value, shown] = await tab.evaluate(`[document.getElementById("progress").value, ${text("status")}]`);
    progress.add(value);
    status = shown;
  }
  expect(status).toBe("Done.");
  await tab.click("#copy");
  expect(await tab.evaluate(`[violations, performance.getEntriesByType("resource").map(({ name }) => name)]`)).toEqual([
    [],
    [],
  ]);
  return { tab, progress, result: JSON.parse(await tab.evaluate('document.getElementById("json").value')) };
}

heavyTest.for(["chromium", "firefox", "webkit"])(
  "in %s it checks, races, draws and advises, and answers all the while",
  async (id, context) => {
    const engine = needEngine(id, context);
    const file = join(folder, `${id}.html`);
    runBench(["--page", file]);
    expect(readFileSync(file, "utf8")).not.toContain(root);
    const { tab, result, progress } = await runPage(engine, file);
    const names = [
      "stock",
      "installCodecs",
      "tables",
      "binaryOptions",
      "textDecoderCodec",
      "pureJsCodec",
      "protobuf.js",
      "protobuf-es",
      "pbf",
    ];
    expect(result.measurements.map(({ nanoseconds }) => Object.keys(nanoseconds))).toEqual(Array(14).fill(names));
    expect([result.wrong, Object.keys(result.unavailable)]).toEqual([{}, ["bufferCodec"]]);
    expect(progress.size).toBeGreaterThan(14);
    expect(await tab.evaluate(text("verdict"))).toMatch(
      /^installCodecs decodes [\d.]+× .* as fast as stock protobuf-ts\. (Use \w+Codec|No other codec)/,
    );
    expect(await tab.evaluate(text("code"))).toContain('from "protobuf-ts-codecs";\ninstallCodecs(');
    expect(await tab.evaluate(text("noise"))).toContain("run the same code");
    expect(await tab.evaluate(text("chart"))).toContain("1× is stock");
    const top = (id) => tab.evaluate(`document.getElementById("${id}").offsetTop`);
    expect(await top("verdict")).toBeLessThan(await top("chart"));
    expect(await tab.evaluate('document.querySelectorAll("#chart .mark-rect path").length')).toBe(2 * names.length);
    expect(await tab.evaluate(text("copied"))).toMatch(/^Cop/);
  },
);

// Right on every sample of the library's own probe, and wrong on a run of one character.
const SUBTLY_BROKEN_DECODER = `(() => {
  const { decode } = TextDecoder.prototype;
  TextDecoder.prototype.decode = function (bytes) { return decode.call(this, bytes).replace("語語", "語?"); };
})()`;

test("a sample's name and text stay text, and a codec that is wrong on the device is named and not advised", async (context) => {
  const chromium = needEngine("chromium", context);
  const markup = '<img src=x onerror="window.ran = true"><!--<script>';
  const name = `${markup}$&.bin`;
  writeFiles(folder, { [name]: field(1, utf8(`</script><script>window.ran = true</script>${markup}`)) });
  const file = join(folder, "own.html");
  runBench(["--page", file, "--proto", "protos/service/chat.proto", "--type", "chat.Note", join(folder, name)]);
  const { tab, result } = await runPage(chromium, file, SUBTLY_BROKEN_DECODER);
  expect(await tab.evaluate(text("about"))).toContain(`chat.Note from ${name}: read as binary`);
  expect(await tab.evaluate("[typeof ran, document.images.length, document.scripts.length]")).toEqual([
    "undefined",
    0,
    1,
  ]);

  expect(Object.keys(result.wrong)).toEqual(["installCodecs", "tables", "binaryOptions", "textDecoderCodec"]);
  expect(await tab.evaluate(text("warnings"))).toContain(
    "textDecoderCodec gives a wrong answer on this device: reads 1200 bytes",
  );
  expect(await tab.evaluate(text("verdict"))).toMatch(
    /as stock protobuf-ts\. Use pureJsCodec to decode, and pureJsCodec to encode\.$/,
  );
  expect(await tab.evaluate(text("code"))).not.toMatch(/textDecoderCodec|recommendedCodec|binaryOptions/);
});
