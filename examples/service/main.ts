// Starts the service, and calls it as a producer of Latin-1 would.
import { promisify } from "node:util";
import { credentials, ServerCredentials } from "@grpc/grpc-js";
import { GrpcTransport } from "@protobuf-ts/grpc-transport";
import { BinaryWriter } from "@protobuf-ts/runtime";
import type { RpcError } from "@protobuf-ts/runtime-rpc";
import { ContactsClient } from "@protobuf-ts-codecs/codegen/service/crm.client.ts";
import { Contact } from "@protobuf-ts-codecs/codegen/service/crm.ts";
import { register } from "prom-client";
import { server } from "./server.ts";

const port = await promisify(server.bindAsync).call(server, "127.0.0.1:0", ServerCredentials.createInsecure());

const writerFactory = (): BinaryWriter => new BinaryWriter({ encode: (text) => Buffer.from(text ?? "", "latin1") });
const transport = new GrpcTransport({
  host: `127.0.0.1:${port}`,
  channelCredentials: credentials.createInsecure(),
  binaryOptions: { writerFactory },
});

await new ContactsClient(transport)
  .save(Contact.create({ tags: ["café"] }))
  .then(undefined, ({ code, message }: RpcError) => console.log(`${code}: ${message}`));
console.log(await register.metrics());

transport.close();
server.forceShutdown();
