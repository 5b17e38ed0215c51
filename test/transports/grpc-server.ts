import { promisify } from "node:util";
import { Server, ServerCredentials } from "@grpc/grpc-js";
import { onTestFinished } from "vitest";

/** Serves on loopback until the test ends, and returns the address. */
export async function serve(definition, implementation) {
  const server = new Server();
  server.addService(definition, implementation);
  const port = await promisify(server.bindAsync).call(server, "127.0.0.1:0", ServerCredentials.createInsecure());
  onTestFinished(() => server.forceShutdown());
  return `127.0.0.1:${port}`;
}

/** A grpc-js implementation of Chat that answers each request with `reply(request)`. */
export function answering(reply) {
  return {
    say: (call, respond) => respond(null, reply(call.request)),
    listen: (call) => call.write(reply(call.request), () => call.end()),
    dictate: (call, respond) => call.once("data", (request) => respond(null, reply(request))),
    talk: (call) => call.on("data", (request) => call.write(reply(request))).on("end", () => call.end()),
  };
}

/** The same service, whose implementation takes and gives bytes. */
export function withRawBytes(definition) {
  const unchanged = (bytes) => Buffer.from(bytes);
  const raw = { requestDeserialize: unchanged, responseSerialize: unchanged };
  return Object.fromEntries(Object.entries(definition).map(([name, method]) => [name, { ...method, ...raw }]));
}
