import { TwirpFetchTransport } from "@protobuf-ts/twirp-transport";
import { ChatClient } from "@protobuf-ts-codecs/codegen/service/chat.client.ts";
import { bundle, runScript } from "@protobuf-ts-codecs/engines";
import { expect, test } from "vitest";
import { needEngine } from "../support/hosts.ts";
import { root } from "../support/project.ts";
import { converseOverGrpcWeb } from "./grpc-web-client.ts";
import { serveHttp } from "./http-server.ts";
import { converseThrough, expectedConversation } from "./replies.ts";

const fourTimes = Array(4).fill(expectedConversation(expect));

test("grpcweb-transport from Node", async () => {
  expect(await converseOverGrpcWeb(await serveHttp())).toEqual(fourTimes);
});

test("grpcweb-transport from a page in Chromium", async (context) => {
  const chromium = needEngine("chromium", context);
  const page = await bundle(`${root}test/transports/grpc-web-client.ts`, { globalName: "client" });
  const start = `globalThis.pending = client.converseOverGrpcWeb("${await serveHttp()}").then(report);`;
  expect(await runScript(chromium, page + start)).toEqual([fourTimes]);
});

test("twirp-transport", async () => {
  const baseUrl = await serveHttp();
  const createClient = (binaryOptions) => new ChatClient(new TwirpFetchTransport({ baseUrl, binaryOptions }));
  expect(await converseThrough("unary", createClient)).toEqual(expectedConversation(expect));
});
