// A gRPC client and server, both on the codecs.
import { credentials } from "@grpc/grpc-js";
import { GrpcTransport } from "@protobuf-ts/grpc-transport";
import { ChatClient } from "@protobuf-ts-codecs/codegen/service/chat.client.ts";
import { installCodecs } from "protobuf-ts-codecs";
import { startServer } from "./server.ts";

// This covers the client and the server.
installCodecs();

const { server, host } = await startServer();
const transport = new GrpcTransport({ host, channelCredentials: credentials.createInsecure() });

const { response } = await new ChatClient(transport).say({ text: "こんにちは 👋", hops: 0 });
console.log(response.text);

transport.close();
server.forceShutdown();
