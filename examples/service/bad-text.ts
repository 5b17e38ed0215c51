import { ServerInterceptingCall, type ServerInterceptor, type ServiceDefinition, status } from "@grpc/grpc-js";
import { Contact } from "@protobuf-ts-codecs/codegen/service/crm.ts";
import { Counter } from "prom-client";
import { installCodecs, mixedTextFallback, recommendedCodec, Utf8Error } from "protobuf-ts-codecs";

const badStrings = new Counter({ name: "bad_strings_total", help: "Not UTF-8", labelNames: ["field", "direction"] });
const tolerant = recommendedCodec({ invalid: "replace", fallback: mixedTextFallback() });
const badFieldsOf = new WeakMap<object, Set<string>>();
// Reading is synchronous, so these belong to the request that was read last.
let badFields: Set<string> | undefined;
const refusalsByPath = new Map<string, Utf8Error>();

installCodecs({
  types: [Contact],
  fields: { "crm.Contact.name": tolerant, "crm.Contact.nickname": tolerant },
  onBadText({ field = "unknown", direction }) {
    badStrings.inc({ field, direction });
    badFields?.add(field);
  },
});

function readRequest({ path, requestDeserialize }: ServiceDefinition[string], bytes: Buffer): object {
  badFields = new Set();
  refusalsByPath.delete(path);
  try {
    const request = requestDeserialize(bytes);
    if (badFields.size > 0) badFieldsOf.set(request, badFields);
    return request;
  } catch (error) {
    if (error instanceof Utf8Error) refusalsByPath.set(path, error);
    queueMicrotask(() => refusalsByPath.delete(path));
    throw error;
  } finally {
    badFields = undefined;
  }
}

export function withBadText<Definition extends ServiceDefinition>(definition: Definition): Definition {
  const methods = Object.entries(definition).map(([name, method]) => [
    name,
    { ...method, requestDeserialize: (bytes: Buffer) => readRequest(method, bytes) },
  ]);
  return Object.fromEntries(methods);
}

export const badTextInterceptor: ServerInterceptor = (method, call) => {
  const log = (field: string): void => console.log(`${call.getPeer()} sent bad text in ${field} to ${method.path}`);
  const sendStatus = call.sendStatus.bind(call);
  // grpc-js's own call, which only the first interceptor gets, sends this status as soon as reading throws.
  if (!(call instanceof ServerInterceptingCall)) {
    call.sendStatus = (given) => {
      const refusal = given.details?.startsWith("Error deserializing") && refusalsByPath.get(method.path);
      if (!refusal) return sendStatus(given);
      const { field = "a string", path = "an unknown place" } = refusal;
      log(field);
      sendStatus({ code: status.INVALID_ARGUMENT, details: `${field} is not valid UTF-8, at ${path.slice(0, 200)}` });
    };
  }
  const onReceiveMessage = (request: object, next: (request: object) => void): void => {
    badFieldsOf.get(request)?.forEach(log);
    next(request);
  };
  // A handler's status goes around that patch.
  return new ServerInterceptingCall(call, { start: (next) => next({ onReceiveMessage }), sendStatus });
};
