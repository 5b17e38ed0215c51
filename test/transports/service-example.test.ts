// examples/service, with a real client that sends the bytes which it is given.
import { createRequire } from "node:module";
import { Client, credentials, status } from "@grpc/grpc-js";
import { Receipt } from "@protobuf-ts-codecs/codegen/service/crm.ts";
import { expect, onTestFinished, test } from "vitest";
import { onGeneratedGrpcJs, onGrpcBackend, startServer } from "../../examples/service/server.ts";
import { root } from "../support/project.ts";
import { concat, field, hex, utf8 } from "../support/wire.ts";

const { register } = createRequire(`${root}examples/`)("prom-client");

const good = field(2, utf8("Łukasz"));
const tolerated = concat(field(2, hex("4d fc 6c")), field(3, field(1, hex("47 72 c3 bc c3"))));
const badTitle = concat(field(2, hex("e9")), field(4, field(1, hex("fc"))));
const badTag = concat(field(5, utf8("a")), field(5, hex("fc")));

test.each([onGeneratedGrpcJs, onGrpcBackend])(
  "%o tolerates two fields, and refuses others by name",
  async (addService) => {
    register.resetMetrics();
    const lines = [];
    const { server, host } = await startServer(addService, (line) =>
      lines.push(line.replace(/^127.0.0.1:\d+/, "peer")),
    );
    const client = new Client(host, credentials.createInsecure());
    onTestFinished(() => {
      client.close();
      server.forceShutdown();
    });
    const answerTo = (start) =>
      new Promise((resolve) =>
        start(
          Buffer.from,
          (bytes) => Receipt.fromBinary(bytes),
          (error, receipt) =>
            resolve(error ? [error.code, error.details, ...error.metadata.get("bad-field")] : receipt.names),
        ),
      );
    const save = (bytes) =>
      answerTo((write, read, done) => client.makeUnaryRequest("/crm.Contacts/Save", write, read, bytes, done));
    const stream = (...requests) =>
      answerTo((...args) => {
        const call = client.makeClientStreamRequest("/crm.Contacts/Import", ...args);
        for (const request of requests) call.write(request);
        call.end();
      });
    const refusal = (name, path) => [status.INVALID_ARGUMENT, `${name} is not valid UTF-8, at ${path}`, name];

    expect(await save(tolerated)).toEqual(["Mül (Grü\ufffd)"]);
    expect(await save(badTitle)).toEqual(refusal("crm.Contact.title", "title.value"));
    expect(await save(good)).toEqual(["Łukasz"]);
    expect(await stream(good, badTag, good)).toEqual(refusal("crm.Contact.tags", "tags[1]"));
    expect(await stream(good, tolerated)).toEqual(["Łukasz", "Mül (Grü\ufffd)"]);
    expect((await save(hex("12 05")))[0], "damage that isn't text").toBe(status.INTERNAL);

    const sent = (method, ...names) =>
      names.map((name) => `peer sent bad text in crm.Contact.${name} to /crm.Contacts/${method}`);
    expect(lines).toEqual([
      ...sent("Save", "name", "nickname"),
      "saved 1",
      ...sent("Save", "name", "title"),
      "saved 1",
      ...sent("Import", "tags", "name", "nickname"),
      "saved 2",
    ]);
    const series = (name, refused, count) =>
      `protobuf_bad_strings_total{field="crm.Contact.${name}",direction="read",refused="${refused}"} ${count}`;
    expect((await register.metrics()).match(/^protobuf.*/gm)).toEqual([
      series("name", false, 3),
      series("nickname", false, 2),
      series("title", true, 1),
      series("tags", true, 1),
    ]);
  },
);
