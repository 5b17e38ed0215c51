// WebKitGTK's MiniBrowser, through its WebDriver, on a display of its own. Puppeteer can't drive WebKit.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import type { Tab } from "./tab.ts";

const START_ATTEMPTS = 300;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export async function openWebKit(driverPath: string, timeoutMs: number): Promise<Tab> {
  const port = await freePort();
  // In a process group of its own, so that the display, the driver and the browser end together.
  const driver = spawn("xvfb-run", ["--auto-servernum", driverPath, "--host=127.0.0.1", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1", NO_AT_BRIDGE: "1" },
  });
  await once(driver, "spawn");
  const ended = once(driver, "exit");
  const kill = (): void => {
    if (driver.exitCode === null && driver.signalCode === null) process.kill(-(driver.pid as number), "SIGTERM");
  };
  process.once("exit", kill);
  const close = async (): Promise<void> => {
    process.off("exit", kill);
    kill();
    await ended;
  };

  async function send<Value>(path: string, body?: object): Promise<Value> {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method: body ? "POST" : "GET",
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(timeoutMs),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    for (let attempt = 0; !(await send("status").catch(() => false)); attempt++) {
      if (attempt === START_ATTEMPTS) throw new Error("WebKitWebDriver didn't start.");
      await sleep(100);
    }
    const timeouts = { pageLoad: timeoutMs, script: timeoutMs };
    const { sessionId } = await send<{ sessionId: string }>("session", { capabilities: { alwaysMatch: { timeouts } } });
    const session = `session/${sessionId}`;
    return {
      crashed: ended,
      goto: (url) => send(`${session}/url`, { url }),
      evaluate: (expression) => send(`${session}/execute/sync`, { script: `return ${expression};`, args: [] }),
      async click(selector) {
        const element = await send<object>(`${session}/element`, { using: "css selector", value: selector });
        await send(`${session}/element/${Object.values(element)[0]}/click`, {});
      },
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
