// The manual's set-up for server bundlers, under the real ones, beside the set-up that it warns of.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished } from "vitest";
import { run, userEnvironment } from "../support/commands.ts";
import { heavyTest } from "../support/full-run.ts";
import { npmInstall, packInto, unpackInto } from "../support/packing.ts";
import { codeBlocks, emptyFolder, root, scratchFolder, writeFiles } from "../support/project.ts";

const scratch = scratchFolder();
const OURS = "The string is at text in chat.Note.";
const STOCK = "The encoded data was not valid";

/** The recipe's files, each a block whose first line names it. */
function recipe(...names) {
  const blocks = codeBlocks("docs/recipes.md", "js");
  return Object.fromEntries(names.map((name) => [name, blocks.find((block) => block.startsWith(`// ${name}\n`))]));
}

const READ_BAD_NOTE = `
  function readBadNote() {
    try { return Note.fromBinary(Uint8Array.of(0x0a, 0x01, 0xff)).text; } catch (error) { return error.message; }
  }`;

function appIn(name) {
  const app = emptyFolder(scratch, name);
  cpSync(join(root, "examples/react-native/generated/chat.ts"), join(app, "chat.ts"));
  writeFiles(app, { "package.json": '{ "private": true }' });
  return app;
}

async function askNext(app) {
  const next = join(app, "node_modules/next/dist/bin/next");
  run(process.execPath, [next, "build"], app);
  const server = spawn(process.execPath, [next, "start", "--hostname", "127.0.0.1", "--port", "0"], {
    cwd: app,
    env: userEnvironment(),
  });
  onTestFinished(() => server.kill());
  for await (const line of createInterface({ input: server.stdout })) {
    const url = line.match(/http:\/\/127\.0\.0\.1:\d+/)?.[0];
    if (!url) continue;
    const answer = await (await fetch(`${url}/note`)).text();
    server.kill();
    await once(server, "exit");
    return answer;
  }
  throw new Error("Next.js ended before it listened");
}

heavyTest(
  "under Next.js, installCodecs in instrumentation reaches route code with the manual's config, and not without",
  async () => {
    const app = appIn("next");
    npmInstall(
      app,
      "next@16.5.2",
      "react@19",
      "react-dom@19",
      "typescript@5.9",
      "@types/node@20",
      "@types/react@19",
      packInto(app),
    );
    writeFiles(app, {
      ...recipe("instrumentation.js"),
      "app/note/route.js": `import { Note } from "../../chat";
      export const dynamic = "force-dynamic";
      export const GET = () => new Response(readBadNote());${READ_BAD_NOTE}`,
    });
    expect(await askNext(app)).toContain(STOCK);
    writeFiles(app, recipe("next.config.mjs"));
    expect(await askNext(app)).toContain(OURS);
    const settings = '{ types: [Note], fields: { "chat.Note.text": pureJsCodec() } }';
    const imports = 'import { pureJsCodec } from "protobuf-ts-codecs"; import { Note } from "./chat";\n';
    writeFiles(app, {
      "instrumentation.js":
        imports +
        recipe("instrumentation.js")["instrumentation.js"].replace("installCodecs()", `installCodecs(${settings})`),
    });
    expect(await askNext(app)).toBe("\ufffd");
  },
);

heavyTest(
  "under Vite's ssr.noExternal, a server's installCodecs reaches bundled code with the manual's config, and not without",
  () => {
    const app = appIn("vite");
    unpackInto(app);
    writeFiles(app, {
      "vite.config.mjs": "export default { ssr: { noExternal: true } };",
      "routes.mjs": `import { Note } from "./chat"; export ${READ_BAD_NOTE}`,
      "server.mjs": `import { installCodecs } from "protobuf-ts-codecs";
      import { readBadNote } from "./dist/routes.mjs";
      installCodecs();
      console.log(readBadNote());`,
    });
    const ask = () => {
      run(join(root, "test/node_modules/.bin/vite"), ["build", "--ssr", "routes.mjs"], app);
      return run(process.execPath, ["server.mjs"], app);
    };
    expect(ask()).toContain(STOCK);
    writeFiles(app, recipe("vite.config.mjs"));
    expect(ask()).toContain(OURS);
  },
);
