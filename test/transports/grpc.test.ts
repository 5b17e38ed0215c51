import { credentials } from "@grpc/grpc-js";
import { adaptService, createDefinition } from "@protobuf-ts/grpc-backend";
import { GrpcTransport } from "@protobuf-ts/grpc-transport";
import { ChatClient } from "@protobuf-ts-codecs/codegen/service/chat.client.ts";
import { Chat } from "@protobuf-ts-codecs/codegen/service/chat.ts";
import { ChatClient as GrpcJsClient } from "@protobuf-ts-codecs/codegen/service-grpc-js/chat.grpc-client.ts";
import { chatDefinition } from "@protobuf-ts-codecs/codegen/service-grpc-js/chat.grpc-server.ts";
import { createBinaryOptions, recommendedCodec, setDefaultBinaryOptions, withBinaryOptions } from "protobuf-ts-codecs";
import { describe, expect, onTestFinished, test } from "vitest";
import { answering, serve, withRawBytes } from "./grpc-server.ts";
import { CALL_KINDS, converse, converseThrough, expectedConversation, GOOD, replyTo } from "./replies.ts";

const kinds = Object.keys(CALL_KINDS);
const serveRawBytes = () => serve(withRawBytes(chatDefinition), answering(replyTo));

function genericClient(host, binaryOptions) {
  const transport = new GrpcTransport({ host, channelCredentials: credentials.createInsecure(), binaryOptions });
  onTestFinished(() => transport.close());
  return new ChatClient(transport);
}

test.each(kinds)("grpc-transport: %s", async (kind) => {
  const host = await serveRawBytes();
  expect(await converseThrough(kind, (options) => genericClient(host, options))).toEqual(expectedConversation(expect));
});

function callGrpcJs(client, kind, text) {
  return new Promise((resolve, reject) => {
    const request = { text, hops: 0 };
    const respond = (error, reply) => (error ? reject(error) : resolve(reply.text));
    const listen = (stream) => stream.on("data", (reply) => respond(null, reply)).on("error", reject);
    if (kind === "unary") client.say(request, respond);
    else if (kind === "server streaming") listen(client.listen(request));
    else if (kind === "client streaming") client.dictate(respond).on("error", reject).end(request);
    else listen(client.talk()).end(request);
  });
}

test.each(kinds)("the generated grpc-js client: %s", async (kind) => {
  const host = await serveRawBytes();
  // This client takes options only when it is made, so other options mean another client on the same channel.
  const conversation = await converse((options) => {
    const client = new GrpcJsClient(host, credentials.createInsecure(), {}, options);
    onTestFinished(() => client.close());
    const sibling = (other) =>
      new GrpcJsClient(host, credentials.createInsecure(), { channelOverride: client.getChannel() }, other);
    return (text, other) => callGrpcJs(other ? sibling(other) : client, kind, text);
  });
  expect(conversation).toEqual(expectedConversation(expect));
});

describe("servers", () => {
  const preserving = createBinaryOptions(recommendedCodec({ invalid: "preserve" }));
  const text = `${GOOD}\udcfc`;
  const backend = {
    say: async (request) => request,
    listen: (request, responses) => responses.send(request).then(() => responses.complete()),
    dictate: async (requests) => (await requests[Symbol.asyncIterator]().next()).value,
    async talk(requests, responses) {
      for await (const request of requests) await responses.send(request);
      await responses.complete();
    },
  };
  const echo = answering((request) => request);

  async function expectEcho(host) {
    const client = genericClient(host, preserving);
    for (const kind of kinds) expect(await CALL_KINDS[kind](client, text), kind).toBe(text);
  }

  test.each([
    ["grpc-backend", () => serve(...adaptService(Chat, backend))],
    ["a generated grpc-js server", () => serve(chatDefinition, echo)],
  ])("%s misses the codec until setDefaultBinaryOptions", async (_, start) => {
    const host = await start();
    await expect(CALL_KINDS.unary(genericClient(host, preserving), text)).rejects.toThrow(
      "Error deserializing request",
    );
    onTestFinished(setDefaultBinaryOptions(preserving));
    await expectEcho(host);
  });

  test("grpc-backend takes a service from withBinaryOptions", async () => {
    await expectEcho(await serve(...adaptService(withBinaryOptions(Chat, preserving), backend)));
  });

  test("a generated grpc-js server takes a definition made from withBinaryOptions", async () => {
    await expectEcho(await serve(createDefinition(withBinaryOptions(Chat, preserving)), echo));
  });
});
