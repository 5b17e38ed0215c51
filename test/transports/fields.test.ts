// A generated client gets named paths and a codec for one field, over each real transport.
import { credentials } from "@grpc/grpc-js";
import { adaptService } from "@protobuf-ts/grpc-backend";
import { GrpcTransport } from "@protobuf-ts/grpc-transport";
import { GrpcWebFetchTransport } from "@protobuf-ts/grpcweb-transport";
import { TwirpFetchTransport } from "@protobuf-ts/twirp-transport";
import { FileServiceClient } from "@protobuf-ts-codecs/codegen/service/files.client.ts";
import { FileService, Listing, Query } from "@protobuf-ts-codecs/codegen/service/files.ts";
import { fileServiceDefinition } from "@protobuf-ts-codecs/codegen/service-grpc-js/files.grpc-server.ts";
import {
  binaryOptions,
  createBinaryInterceptor,
  installCodecs,
  pureJsCodec,
  recommendedCodec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { expect, onTestFinished, test } from "vitest";
import { concat, field, hex, utf8 } from "../support/wire.ts";
import { answering, serve, withRawBytes } from "./grpc-server.ts";
import { serveHttp } from "./http-server.ts";

/** Four entries. The last has Latin-1 in the field that the query names. */
function reply(request) {
  const badField = Query.fromBinary(request).folder === "name" ? 1 : 2;
  return concat(
    ...["a", "b", "c"].map((name) => field(1, field(1, utf8(name)))),
    field(1, field(badField, hex("4d fc 6c"))),
  );
}

const TRANSPORTS = {
  async gRPC(options) {
    const { say, listen, dictate, talk } = answering(reply);
    const host = await serve(withRawBytes(fileServiceDefinition), {
      list: say,
      watch: listen,
      collect: dictate,
      browse: talk,
    });
    const transport = new GrpcTransport({ host, channelCredentials: credentials.createInsecure(), ...options });
    onTestFinished(() => transport.close());
    return transport;
  },
  "gRPC-web": async (options) => new GrpcWebFetchTransport({ baseUrl: await serveHttp(reply), ...options }),
  Twirp: async (options) => new TwirpFetchTransport({ baseUrl: await serveHttp(reply), ...options }),
};

async function callOnce(client, method, query) {
  const call = method === "list" || method === "watch" ? client[method](query) : client[method]();
  const replies = [];
  call.responses?.onMessage((message) => replies.push(message));
  const [finished] = await Promise.all([call, call.requests?.send(query).then(() => call.requests.complete())]);
  return finished.response ?? replies[0];
}

const CALLS = [
  ...["list", "watch", "collect", "browse"].map((method) => ["gRPC", method]),
  ...["list", "watch"].map((method) => ["gRPC-web", method]),
  ["Twirp", "list"],
];

test.each(CALLS)(
  "over %s, %s names the bad field, and passes once that field alone is lenient",
  async (transport, method) => {
    const connect = async (service, options) => {
      const client = new FileServiceClient(
        await TRANSPORTS[transport]({ interceptors: [createBinaryInterceptor(service)], ...options }),
      );
      return (folder) => callOnce(client, method, { folder });
    };
    const Strict = withBinaryOptions(FileService, binaryOptions);
    await expect((await connect(Strict))("name")).rejects.toThrow("The string is at items[3].name in files.Listing.");

    const fields = { "files.Entry.name": recommendedCodec({ invalid: "preserve" }) };
    for (const options of [{}, { binaryOptions }]) {
      const ask = await connect(withBinaryOptions(Strict, binaryOptions, { fields }), options);
      expect((await ask("name")).items.map(({ name }) => name)).toEqual(["a", "b", "c", "M\udcfcl"]);
      await expect(ask("owner")).rejects.toThrow("The string is at items[3].owner in files.Listing.");
    }
  },
);

const lenientName = { types: [FileService], fields: { "files.Entry.name": recommendedCodec({ invalid: "preserve" }) } };

test.each(CALLS)("over %s, installCodecs alone does the same for %s", async (transport, method) => {
  const client = new FileServiceClient(await TRANSPORTS[transport]({}));
  const ask = (folder) => callOnce(client, method, { folder });
  onTestFinished(installCodecs());
  await expect(ask("name")).rejects.toThrow("The string is at items[3].name in files.Listing.");
  onTestFinished(installCodecs(lenientName));
  expect((await ask("name")).items[3].name).toBe("M\udcfcl");
  await expect(ask("owner")).rejects.toThrow("The string is at items[3].owner in files.Listing.");
});

const badListing = (query) => Listing.create({ items: [{}, { [query.folder]: "M\udcfcl" }] });

test.each([
  [
    "grpc-backend",
    () =>
      serve(
        ...adaptService(FileService, {
          list: async (query) => badListing(query),
          watch() {},
          collect() {},
          browse() {},
        }),
      ),
  ],
  ["a generated grpc-js server", () => serve(fileServiceDefinition, { list: answering(badListing).say })],
])("installCodecs alone reaches %s, in both directions", async (_, start) => {
  const transport = new GrpcTransport({ host: await start(), channelCredentials: credentials.createInsecure() });
  onTestFinished(() => transport.close());
  const client = new FileServiceClient(transport);
  const ask = async (folder) => (await client.list({ folder })).response;
  // Both ends are in this process. They read strictly, and write bad bytes where asked.
  const codec = { encode: recommendedCodec({ invalid: "preserve" }).encode };
  onTestFinished(installCodecs({ codec }));
  await expect(ask("name")).rejects.toThrow("The string is at items[1].name in files.Listing.");
  // grpc-js keeps the cause of a bad request from the client.
  await expect(ask("\udcfc")).rejects.toThrow("Error deserializing request");
  onTestFinished(
    installCodecs({ ...lenientName, codec, fields: { ...lenientName.fields, "files.Query": pureJsCodec() } }),
  );
  expect((await ask("name")).items[1].name).toBe("M\udcfcl");
  expect((await ask("\udcfc")).items).toHaveLength(2);
  await expect(ask("owner")).rejects.toThrow("The string is at items[1].owner in files.Listing.");
});
