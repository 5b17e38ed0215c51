// What the service does about bad text: tolerate two fields, count all, and refuse the rest by name.
import {
  Metadata,
  ServerInterceptingCall,
  type ServerInterceptor,
  type ServiceDefinition,
  type StatusObject,
  status,
} from "@grpc/grpc-js";
import { Contact } from "@protobuf-ts-codecs/codegen/service/crm.ts";
import { Counter } from "prom-client";
import { type BadText, installCodecs, mixedTextFallback, recommendedCodec, Utf8Error } from "protobuf-ts-codecs";

const badStrings = new Counter({
  name: "protobuf_bad_strings_total",
  help: "Strings that were not valid UTF-8",
  labelNames: ["field", "direction", "refused"],
});

/** Those of the request that is being read. Reading is synchronous, so no other request's get in. */
let collected: BadText[] | undefined;
const badTextOf = new WeakMap<object, BadText[]>();

const tolerant = recommendedCodec({ invalid: "replace", fallback: mixedTextFallback() });

installCodecs({
  codec: recommendedCodec({ invalid: "throw" }),
  types: [Contact],
  fields: { "crm.Contact.name": tolerant, "crm.Contact.nickname": tolerant },
  onBadText(badText) {
    const { field = "unknown", direction, refused } = badText;
    badStrings.inc({ field, direction, refused: String(refused) });
    collected?.push(badText);
  },
});

function readRequest(deserialize: (bytes: Buffer) => object, bytes: Buffer): object {
  const heard: BadText[] = [];
  let request: object;
  collected = heard;
  try {
    request = deserialize(bytes);
  } catch (error) {
    if (!(error instanceof Utf8Error)) throw error;
    // grpc-js answers INTERNAL for whatever is thrown here, so the error goes on in the request's place.
    request = error;
  } finally {
    collected = undefined;
  }
  if (heard.length > 0) badTextOf.set(request, heard);
  return request;
}

/** A server that is given this definition needs `badTextInterceptor` too. */
export function withBadText<Definition extends ServiceDefinition>(definition: Definition): Definition {
  const methods = Object.entries(definition).map(([name, method]) => [
    name,
    { ...method, requestDeserialize: (bytes: Buffer) => readRequest(method.requestDeserialize, bytes) },
  ]);
  return Object.fromEntries(methods);
}

function statusFor({ field = "a string", path = "an unknown place" }: Utf8Error): StatusObject {
  const metadata = new Metadata();
  metadata.set("bad-field", field);
  return { code: status.INVALID_ARGUMENT, details: `${field} is not valid UTF-8, at ${path}`, metadata };
}

export function badTextInterceptor(log: (line: string) => void): ServerInterceptor {
  return ({ path: method }, call) => {
    let isRefused = false;
    const onReceiveMessage = (request: object, next: (request: object) => void): void => {
      if (isRefused) return;
      // One line for each field, however long its list.
      for (const field of new Set(badTextOf.get(request)?.map((badText) => badText.field)))
        log(`${call.getPeer()} sent bad text in ${field} to ${method}`);
      isRefused = request instanceof Utf8Error;
      if (isRefused) call.sendStatus(statusFor(request as Utf8Error));
      else next(request);
    };
    // The handler of a refused stream must not take it for a whole one.
    const onReceiveHalfClose = (next: () => void): void => (isRefused ? undefined : next());
    return new ServerInterceptingCall(call, { start: (next) => next({ onReceiveMessage, onReceiveHalfClose }) });
  };
}
