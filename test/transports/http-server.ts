import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { replyTo } from "./replies.ts";

function frame(flag, payload) {
  const header = Buffer.of(flag, 0, 0, 0, 0);
  header.writeUInt32BE(payload.length, 1);
  return Buffer.concat([header, payload]);
}

function answer(contentType, body, reply) {
  if (contentType === "application/protobuf") return reply(body);
  const isText = contentType.startsWith("application/grpc-web-text");
  const request = (isText ? Buffer.from(body.toString(), "base64") : body).subarray(5);
  const frames = Buffer.concat([frame(0, reply(request)), frame(0x80, Buffer.from("grpc-status: 0\r\n"))]);
  return isText ? frames.toString("base64") : frames;
}

/** Serves gRPC-web and Twirp on loopback until the test ends, and returns the base URL. */
export async function serveHttp(reply = replyTo) {
  const server = createServer(async (request, response) => {
    response.setHeader("access-control-allow-origin", "*").setHeader("access-control-allow-headers", "*");
    if (request.method !== "POST") return response.end();
    const contentType = request.headers["content-type"];
    response.setHeader("content-type", contentType).end(answer(contentType, await buffer(request), reply));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
