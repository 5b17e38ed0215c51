import { promisify } from "node:util";
import { Server, ServerCredentials } from "@grpc/grpc-js";
import { adaptService } from "@protobuf-ts/grpc-backend";
import type { IChat } from "@protobuf-ts-codecs/codegen/service/chat.server.ts";
import { Chat, type Note } from "@protobuf-ts-codecs/codegen/service/chat.ts";

function answer({ text, hops }: Note): Note {
  return { text: `You said: ${text}`, hops: hops + 1 };
}

const chat: IChat = {
  say: async (request) => answer(request),
  async listen(request, responses) {
    await responses.send(answer(request));
    await responses.complete();
  },
  async dictate(requests) {
    const texts: string[] = [];
    for await (const { text } of requests) texts.push(text);
    return answer({ text: texts.join(" "), hops: 0 });
  },
  async talk(requests, responses) {
    for await (const request of requests) await responses.send(answer(request));
    await responses.complete();
  },
};

export async function startServer(): Promise<{ server: Server; host: string }> {
  const server = new Server();
  server.addService(...adaptService(Chat, chat));
  const port = await promisify(server.bindAsync).call(server, "127.0.0.1:0", ServerCredentials.createInsecure());
  return { server, host: `127.0.0.1:${port}` };
}
