// The manual's server for a stream of records, as printed, in a process of its own that any of its clients could end.
import { spawn } from "node:child_process";
import { on, once } from "node:events";
import { connect } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { bundle } from "@protobuf-ts-codecs/engines";
import { expect, onTestFinished, test } from "vitest";
import { blockWith } from "../support/manual.ts";
import { codeBlocks, root, scratchFolder, writeFiles } from "../support/project.ts";
import { concat, field, range, utf8, varint } from "../support/wire.ts";

const APP = `import { setTimeout } from "node:timers/promises";
  import { Note } from "@protobuf-ts-codecs/codegen/service/chat.ts";
  import { createRecordServer } from "./record-server.js";
  let count = 0;
  async function onRecord(bytes) {
    const { text } = Note.fromBinary(bytes);
    // Handlers that weren't awaited would finish out of order.
    await setTimeout(++count % 2 ? 6 : 0);
    if (text === "reject") throw new Error("Rejected");
    console.log(text);
  }
  const server = createRecordServer(onRecord, ({ code, message }) => console.log(code ?? message));
  server.listen(0, "127.0.0.1", () => console.log(server.address().port));`;

const folder = scratchFolder();

async function startServer() {
  writeFiles(folder, {
    "splitter.js": blockWith("function splitter"),
    "record-server.js": codeBlocks("docs/recipes.md", "js").find((code) => code.includes("createRecordServer")),
    "app.js": APP,
  });
  const nodePaths = [join(root, "test/node_modules")];
  writeFiles(folder, { "app.cjs": await bundle(join(folder, "app.js"), { platform: "node", nodePaths }) });
  const child = spawn(process.execPath, [join(folder, "app.cjs")], { stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => child.kill());
  const lines = on(createInterface({ input: child.stdout }), "line", { close: ["close"] });
  async function nextLines(count) {
    const taken = [];
    while (taken.length < count) taken.push((await lines.next()).value?.[0] ?? "The server has ended");
    return taken;
  }
  const [port] = await nextLines(1);
  async function client() {
    const socket = connect(Number(port), "127.0.0.1");
    onTestFinished(() => socket.destroy());
    await once(socket, "connect");
    // The server may reset it.
    return socket.on("error", () => {}).resume();
  }
  return { client, nextLines };
}

function records(...texts) {
  const messages = texts.map((text) => field(1, utf8(text)));
  return concat(...messages.flatMap((message) => [varint(message.length), message]));
}

const closing = (socket) => new Promise((resolve) => socket.on("close", resolve));

test("a client that fails ends its own connection, and another's records all arrive, in order", async () => {
  const { client, nextLines } = await startServer();
  const texts = range(1, 40).map((number) => `note ${number}`);
  const stream = records(...texts);
  // It waits inside its first record while the others come and go.
  const steady = await client();
  steady.write(stream.subarray(0, 4));

  const unfinished = concat(records("before"), records("cut off").subarray(0, 4));
  const failures = [
    [(socket) => socket.end(unfinished), "The stream ends inside a record"],
    [(socket) => socket.write(concat(records("before"), varint(65_537))), "A record is too long"],
    [(socket) => socket.write(records("before", "reject", "never")), "Rejected"],
  ];
  for (const [send, error] of failures) {
    const socket = await client();
    const closed = closing(socket);
    send(socket);
    expect(await nextLines(2)).toEqual(["before", error]);
    await closed;
  }

  const resetting = await client();
  resetting.write(unfinished);
  expect(await nextLines(1)).toEqual(["before"]);
  resetting.resetAndDestroy();
  expect(await nextLines(1)).toEqual(["ECONNRESET"]);

  steady.end(stream.subarray(4));
  expect(await nextLines(texts.length)).toEqual(texts);
  (await client()).end(records("still alive"));
  expect(await nextLines(1)).toEqual(["still alive"]);
});
