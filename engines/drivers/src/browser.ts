// One way to drive the three browsers.
import puppeteer, { type LaunchOptions } from "puppeteer-core";
import { type Engine, executableOf } from "../../src/catalog.ts";
import type { Tab } from "./tab.ts";
import { openWebKit } from "./webkit.ts";

function launchOptions(engine: Engine, timeoutMs: number): LaunchOptions {
  const common = { executablePath: executableOf(engine), protocolTimeout: timeoutMs, timeout: 120_000 };
  if (engine.kind === "firefox") return { ...common, browser: "firefox" };
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  return { ...common, args: ["--disable-gpu", "--disable-quic", "--disable-component-update", ...asRoot] };
}

/** Starts the browser with one empty tab. `timeoutMs` is for each step. */
export async function openBrowser(engine: Engine, timeoutMs: number): Promise<Tab> {
  if (engine.kind === "webkit") return openWebKit(executableOf(engine), timeoutMs);
  const browser = await puppeteer.launch(launchOptions(engine, timeoutMs));
  const page = await browser.newPage();
  return {
    crashed: new Promise((resolve) => page.once("error", resolve)),
    goto: async (url) => void (await page.goto(url, { timeout: timeoutMs })),
    evaluate: (expression) => page.evaluate(expression),
    click: (selector) => page.click(selector),
    close: () => browser.close(),
  };
}
