// Runs a script in a page on loopback, which posts its output back.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import type { ScriptRun } from "../../src/script-run.ts";
import { openBrowser } from "./browser.ts";

// The requests are synchronous, so that lines keep their order and arrive while a long script runs.
const PAGE = `<!doctype html><link rel="icon" href="data:,">
<script>
  const post = (path, body) => {
    const request = new XMLHttpRequest();
    request.open("POST", path, false);
    request.send(body);
  };
  const end = (error) => post("/end", error ? error + "\\n" + error.stack : "");
  console.log = (line) => post("/line", line);
  onerror = (message, file, line, column, error) => end(error ?? message);
  const script = Object.assign(document.createElement("script"), { src: "/main.js" });
  script.onload = () => Promise.resolve(globalThis.pending).then(() => end(), end);
  onload = () => setTimeout(() => document.head.append(script), 200);
</script>`;

export async function runInBrowser({ engine, script, timeoutMs, charset, onLine }: ScriptRun): Promise<void> {
  const tab = await openBrowser(engine, timeoutMs);
  const server = createServer();
  let timer: NodeJS.Timeout | undefined;
  try {
    await once(server.listen(0, "127.0.0.1"), "listening");
    await new Promise<void>((resolve, reject) => {
      const fail = (problem: string): void => reject(new Error(`${engine.title} ${problem}`));
      timer = setTimeout(fail, timeoutMs, "timed out");
      tab.crashed.then((cause) => fail(`crashed: ${cause}`));
      server.on("request", async ({ url }, response) => {
        const body = await text(response.req);
        if (url === "/line") onLine(body);
        response.writeHead(200, {
          "content-type": `text/${url === "/main.js" ? "javascript" : "html"}; charset=${charset}`,
          // Isolation unlocks SharedArrayBuffer and a fine clock.
          "cross-origin-opener-policy": "same-origin",
          "cross-origin-embedder-policy": "require-corp",
        });
        response.end(url === "/main.js" ? script : url === "/" ? PAGE : "");
        if (url === "/end") body ? fail(`threw: ${body}`) : resolve();
      });
      tab.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`).catch(reject);
    });
  } finally {
    clearTimeout(timer);
    await tab.close();
    server.close().closeAllConnections();
  }
}
