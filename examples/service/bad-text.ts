import { ServerInterceptingCall, type ServerInterceptor, type ServiceDefinition, status } from "@grpc/grpc-js";
import { Contact } from "@protobuf-ts-codecs/codegen/service/crm.ts";
import { Counter } from "prom-client";
import { installCodecs, mixedTextFallback, recommendedCodec, Utf8Error } from "protobuf-ts-codecs";

const badStrings = new Counter({ name: "bad_strings_total", help: "Not UTF-8", labelNames: ["field", "direction"] });
const tolerant = recommendedCodec({ invalid: "replace", fallback: mixedTextFallback() });
const badFieldsOf = new WeakMap<object, Set<string>>();
// Reading is synchronous, so these belong to one request.
let badFields: Set<string> | undefined;
let refusal: Utf8Error | undefined;

installCodecs({
  types: [Contact],
  fields: { "crm.Contact.name": tolerant, "crm.Contact.nickname": tolerant },
  onBadText({ field = "unknown", direction }) {
    badStrings.inc({ field, direction });
    badFields?.add(field);
  },
});

function readRequest(deserialize: (bytes: Buffer) => object, bytes: Buffer): object {
  badFields = new Set();
  try {
    const request = deserialize(bytes);
    if (badFields.size > 0) badFieldsOf.set(request, badFields);
    return request;
  } catch (error) {
    if (error instanceof Utf8Error) refusal = error;
    queueMicrotask(() => {
      refusal = undefined;
    });
    throw error;
  } finally {
    badFields = undefined;
  }
}

export function withBadText<Definition extends ServiceDefinition>(definition: Definition): Definition {
  const methods = Object.entries(definition).map(([name, method]) => [
    name,
    { ...method, requestDeserialize: (bytes: Buffer) => readRequest(method.requestDeserialize, bytes) },
  ]);
  return Object.fromEntries(methods);
}

export const badTextInterceptor: ServerInterceptor = (method, call) => {
  const log = (field: string): void => console.log(`${call.getPeer()} sent bad text in ${field} to ${method.path}`);
  const sendStatus = call.sendStatus.bind(call);
  // grpc-js sends INTERNAL as soon as reading throws.
  call.sendStatus = (given) => {
    if (!refusal || given.code !== status.INTERNAL) return sendStatus(given);
    const { field = "a string", path = "an unknown place" } = refusal;
    const details = `${field} is not valid UTF-8, at ${path.slice(0, 200)}`;
    refusal = undefined;
    log(field);
    sendStatus({ code: status.INVALID_ARGUMENT, details });
  };
  const onReceiveMessage = (request: object, next: (request: object) => void): void => {
    badFieldsOf.get(request)?.forEach(log);
    next(request);
  };
  return new ServerInterceptingCall(call, { start: (next) => next({ onReceiveMessage }) });
};
