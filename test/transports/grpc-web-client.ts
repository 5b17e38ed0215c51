import { GrpcWebFetchTransport } from "@protobuf-ts/grpcweb-transport";
import { ChatClient } from "@protobuf-ts-codecs/codegen/service/chat.client.ts";
import { converseThrough } from "./replies.ts";

/** Both call kinds that gRPC-web has, in both of its formats. Runs in Node and in a page. */
export async function converseOverGrpcWeb(baseUrl) {
  const conversations = [];
  for (const format of ["text", "binary"]) {
    const createClient = (binaryOptions) =>
      new ChatClient(new GrpcWebFetchTransport({ baseUrl, format, binaryOptions }));
    for (const kind of ["unary", "server streaming"]) conversations.push(await converseThrough(kind, createClient));
  }
  return conversations;
}
