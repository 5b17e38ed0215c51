import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import puppeteer, { type LaunchOptions } from "puppeteer-core";
import type { ScriptRun } from "./script-run.ts";

const END_MARK = "@end ";

const PAGE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<script>
  const end = (error) => console.log("${END_MARK}" + (error ? error + "\\n" + error.stack : ""));
  onerror = (message, file, line, column, error) => end(error ?? message);
  onload = () => Promise.resolve(globalThis.pending).then(() => end(), end);
</script>
<script src="/main.js"></script>`;

async function servePage(script: string): Promise<Server> {
  const server = createServer((request, response) => {
    const isScript = request.url === "/main.js";
    response.writeHead(200, {
      "content-type": `text/${isScript ? "javascript" : "html"}; charset=utf-8`,
      // Isolation unlocks SharedArrayBuffer and a fine clock.
      "cross-origin-opener-policy": "same-origin",
      "cross-origin-embedder-policy": "require-corp",
    });
    response.end(isScript ? script : PAGE);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

function launchOptions({ engine, executable, v8Flags, timeoutMs }: ScriptRun): LaunchOptions {
  const common = { executablePath: executable, protocolTimeout: timeoutMs, timeout: 120_000 };
  if (engine.kind === "firefox") return { ...common, browser: "firefox" };
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  return {
    ...common,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-component-update",
      `--js-flags=${v8Flags.join(" ")}`,
      ...asRoot,
    ],
  };
}

export async function runInBrowser(run: ScriptRun): Promise<void> {
  const browser = await puppeteer.launch(launchOptions(run));
  const server = await servePage(run.script);
  let timer: NodeJS.Timeout | undefined;
  try {
    const page = await browser.newPage();
    await new Promise<void>((resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`${run.engine.title} timed out`)), run.timeoutMs);
      page.on("error", reject);
      page.on("console", (message) => {
        const line = message.text();
        if (!line.startsWith(END_MARK)) run.onLine(line);
        else if (line === END_MARK) resolve();
        else reject(new Error(`${run.engine.title} threw: ${line.slice(END_MARK.length)}`));
      });
      page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, { timeout: 0 }).catch(reject);
    });
  } finally {
    clearTimeout(timer);
    await browser.close();
    server.close();
  }
}
