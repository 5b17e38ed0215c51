// Starts the service, and calls it as a producer of Latin-1 would.
import { credentials } from "@grpc/grpc-js";
import { GrpcTransport } from "@protobuf-ts/grpc-transport";
import { BinaryWriter } from "@protobuf-ts/runtime";
import type { RpcError } from "@protobuf-ts/runtime-rpc";
import { ContactsClient } from "@protobuf-ts-codecs/codegen/service/crm.client.ts";
import { Contact } from "@protobuf-ts-codecs/codegen/service/crm.ts";
import { register } from "prom-client";
import { onGrpcBackend, startServer } from "./server.ts";

const { server, host } = await startServer(onGrpcBackend, console.log);

const writerFactory = (): BinaryWriter => new BinaryWriter({ encode: (text) => Buffer.from(text ?? "", "latin1") });
const transport = new GrpcTransport({
  host,
  channelCredentials: credentials.createInsecure(),
  binaryOptions: { writerFactory },
});

await new ContactsClient(transport)
  .save(Contact.create({ tags: ["café"] }))
  .then(undefined, ({ code, message }: RpcError) => console.log(`${code}: ${message}`));
console.log(await register.metrics());

transport.close();
server.forceShutdown();
