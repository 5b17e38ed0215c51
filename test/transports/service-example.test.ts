// The service of docs/service.md, built from the shipped page alone, with a real client that sends the bytes it is given.
import { cpSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { isFullRun } from "../support/full-run.ts";
import { npmInstall, packInto } from "../support/packing.ts";
import { emptyFolder, root, scratchFolder, writeFiles } from "../support/project.ts";
import { concat, field, hex, range, utf8 } from "../support/wire.ts";

const scratch = scratchFolder();
const ENTRY = `export * from "./server"; export * from "./bad-text"; export * from "./generated/crm";
  export { contactsDefinition } from "./generated/crm.grpc-server";
  export * as grpc from "@grpc/grpc-js"; export * from "@protobuf-ts/grpc-backend"; export { register } from "prom-client";`;

function buildService(version) {
  const folder = emptyFolder(scratch, version);
  npmInstall(
    folder,
    packInto(folder),
    `@grpc/grpc-js@${version}`,
    "@protobuf-ts/grpc-backend@2.11.1",
    "prom-client@15",
  );
  const page = readFileSync(join(folder, "node_modules/protobuf-ts-codecs/docs/service.md"), "utf8");
  const [badText, server] = [...page.matchAll(/```typescript\n(.*?)```/gs)].map((block) => block[1]);
  writeFiles(folder, { "bad-text.ts": badText, "server.ts": server, "entry.ts": ENTRY });
  for (const generated of ["service-grpc-js", "service"])
    cpSync(join(root, "codegen/generated", generated), join(folder, "generated"), { recursive: true });
  const outfile = join(folder, "app.cjs");
  buildSync({ entryPoints: [join(folder, "entry.ts")], outfile, bundle: true, platform: "node", packages: "external" });
  return createRequire(outfile)(outfile);
}

async function connect({ grpc, Receipt }, server) {
  const port = await promisify(server.bindAsync).call(server, "127.0.0.1:0", grpc.ServerCredentials.createInsecure());
  // Only 1.9 needs this.
  if (!grpc.ServerInterceptingCall) server.start();
  const client = new grpc.Client(`127.0.0.1:${port}`, grpc.credentials.createInsecure());
  onTestFinished(() => {
    client.close();
    server.forceShutdown();
  });
  const answerTo = (start) =>
    new Promise((resolve) =>
      start(
        Buffer.from,
        (bytes) => Receipt.fromBinary(bytes),
        (error, receipt) => resolve(error ? [grpc.status[error.code], error.details] : receipt.names),
      ),
    );
  return {
    save: (bytes) =>
      answerTo((write, read, done) => client.makeUnaryRequest("/crm.Contacts/Save", write, read, bytes, done)),
    stream: (...requests) =>
      answerTo((...args) => {
        const call = client.makeClientStreamRequest("/crm.Contacts/Import", ...args);
        for (const request of requests) call.write(request);
        call.end();
      }),
  };
}

const good = field(2, utf8("Łukasz"));
const tolerated = concat(field(2, hex("4d fc 6c")), field(3, field(1, hex("47 72 c3 bc c3"))));
const badTag = concat(field(5, utf8("a")), field(5, hex("fc")));
const deepList = range(1, 60).reduce((inner) => field(6, field(1, inner)), field(3, hex("fc")));
const refusal = (name, path) => ["INVALID_ARGUMENT", `crm.Contact.${name} is not valid UTF-8, at ${path}`];

describe.each(["1.14.7", "1.10.0", "1.9.15"])("on grpc-js %s", (version) => {
  const runs = isFullRun || version === "1.14.7";
  const hasInterceptors = version !== "1.9.15";
  let app: ReturnType<typeof buildService>;
  beforeAll(() => {
    app = buildService(version);
  });

  /** The page's service on generated grpc-js code, with a handler that notes each request. */
  function generatedServer(interceptors, handled) {
    const server = new app.grpc.Server({ interceptors });
    server.addService(app.withBadText(app.contactsDefinition), {
      save: ({ request }, answer) => handled.push(request.name) && answer(null, { names: [] }),
      import: (requests) => requests.on("data", ({ name }) => handled.push(name)),
    });
    return server;
  }

  if (hasInterceptors)
    test.runIf(runs)("it tolerates two fields, refuses others by name, and counts and logs them all", async () => {
      const lines = [];
      const log = vi.spyOn(console, "log").mockImplementation((line) => lines.push(line.replace(/^\S+:\d+/, "peer")));
      onTestFinished(() => log.mockRestore());
      const [ended, { import: handler }] = [[], app.contacts];
      app.contacts.import = (...args) => handler(...args).finally(() => ended.push(true));
      const [definition, implementation] = app.adaptService(app.Contacts, app.contacts);
      app.server.removeService(definition);
      app.server.addService(app.withBadText(definition), implementation);
      const { save, stream } = await connect(app, app.server);

      expect(await save(tolerated)).toEqual(["Mül"]);
      expect(await save(field(4, field(1, hex("fc"))))).toEqual(refusal("title", "title.value"));
      expect(await save(field(2, utf8(`a${"😀".repeat(10)}`))), "no half of an emoji").toEqual([`a${"😀".repeat(4)}`]);
      expect(await stream(good, badTag, good)).toEqual(refusal("tags", "tags[1]"));
      await vi.waitFor(() => expect(ended).toEqual([true]));
      expect(await stream(good, tolerated)).toEqual(["Łukasz", "Mül"]);
      expect((await save(hex("12 05")))[0], "damage that isn't text").toBe("INTERNAL");
      const [code, details] = await save(field(6, field(1, field(2, deepList))));
      expect([code, details.length < 260]).toEqual(["INVALID_ARGUMENT", true]);

      const sent = (method, ...names) =>
        names.map((name) => `peer sent bad text in crm.Contact.${name} to /crm.Contacts/${method}`);
      expect(lines).toEqual([
        ...sent("Save", "name", "nickname", "title"),
        ...sent("Import", "tags", "name", "nickname"),
        ...sent("Save", "metadata"),
      ]);
      const series = (name, direction, count) =>
        `bad_strings_total{field="crm.${name}",direction="${direction}"} ${count}`;
      expect((await app.register.metrics()).match(/^bad_strings.*/gm)).toEqual([
        series("Contact.name", "read", 2),
        series("Contact.nickname", "read", 2),
        series("Contact.title", "read", 1),
        series("Contact.tags", "read", 1),
        series("Contact.metadata", "read", 1),
      ]);
    });

  test.runIf(runs).each(["first", "second", "left out"])(
    "with the interceptor %s, no handler gets a refused request",
    async (place) => {
      const handled = [];
      const other = (_, call) => new app.grpc.ServerInterceptingCall(call);
      const lists = { first: [app.badTextInterceptor, other], second: [other, app.badTextInterceptor] };
      const { save, stream } = await connect(app, generatedServer(lists[place], handled));
      const code = place === "first" && hasInterceptors ? "INVALID_ARGUMENT" : "INTERNAL";
      expect([(await save(badTag))[0], (await stream(badTag))[0], await save(good)]).toEqual([code, code, []]);
      expect(handled).toEqual(["Łukasz"]);
    },
  );

  if (hasInterceptors)
    test.runIf(runs)(
      "a `for await` over a refused stream throws in generated code, and never ends in grpc-backend",
      async () => {
        const log = vi.spyOn(console, "log").mockImplementation(() => {});
        onTestFinished(() => log.mockRestore());
        const outcomes = [];
        async function drain(kind, requests) {
          try {
            for await (const _ of requests);
            outcomes.push(`${kind} ended`);
          } catch ({ code }) {
            outcomes.push(`${kind} ${code}`);
          }
        }
        const backend = (requests, context) => {
          context.onCancel(() => outcomes.push("backend cancelled"));
          return drain("backend", requests);
        };
        const services = [
          app.adaptService(app.Contacts, { ...app.contacts, import: backend }),
          [app.contactsDefinition, { import: (requests) => drain("generated", requests) }],
        ];
        for (const [definition, implementation] of services) {
          const server = new app.grpc.Server({ interceptors: [app.badTextInterceptor] });
          server.addService(app.withBadText(definition), implementation);
          expect(await (await connect(app, server)).stream(good, badTag)).toEqual(refusal("tags", "tags[1]"));
        }
        await vi.waitFor(() => expect(outcomes).toEqual(["backend cancelled", "generated ERR_STREAM_PREMATURE_CLOSE"]));
      },
    );

  if (hasInterceptors)
    test.runIf(runs)("5,000 concurrent calls on nine servers each get their own status", async () => {
      const log = vi.spyOn(console, "log").mockImplementation(() => {});
      onTestFinished(() => log.mockRestore());
      const { grpc, badTextInterceptor } = app;
      // They wake together, so that one call's reading and another's handler share a turn of the event loop.
      let waking: Promise<void> | undefined;
      const wait = () => {
        waking ??= setTimeout(2).then(() => (waking = undefined));
        return waking;
      };
      const waiting = (_, call) =>
        new grpc.ServerInterceptingCall(call, {
          start: (next) => next({ onReceiveMetadata: (metadata, pass) => wait().then(() => pass(metadata)) }),
        });
      const lists = [[badTextInterceptor], [waiting, badTextInterceptor], [waiting]];
      // Node ends an HTTP/2 session after a burst of 1,000 reset streams, so no connection gets that many calls.
      const clients = [...lists, ...lists, ...lists].map((interceptors) => {
        const server = new grpc.Server({ interceptors });
        // The handler fails as a proxy would, with what grpc-js itself says.
        const save = ({ request }, answer) =>
          wait()
            .then(() => wait())
            .then(() => answer({ code: grpc.status.INTERNAL, details: `Error deserializing ${request.name}` }));
        server.addService(app.withBadText(app.contactsDefinition), { save });
        return connect(app, server);
      });
      const calls = range(0, 4999).map(async (index) => {
        const { save } = await clients[index % clients.length];
        const tags = Array(index % 7).fill(field(5));
        await setTimeout(index / 2);
        if (index % 2)
          return expect(await save(field(2, utf8(`${index}`)))).toEqual(["INTERNAL", `Error deserializing ${index}`]);
        const unread = ["INTERNAL", expect.stringMatching(/^Error deserializing request/)];
        expect(await save(concat(...tags, badTag))).toEqual(
          index % 3 ? unread : refusal("tags", `tags[${tags.length + 1}]`),
        );
      });
      await Promise.all(calls);
    });
});
