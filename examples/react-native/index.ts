// The protobuf part of a React Native app. It needs no TextDecoder or TextEncoder polyfill.
import { inspectCodecs, installCodecs, recommendedCodec, tables, Utf8Error } from "protobuf-ts-codecs";
import { Note } from "./generated/chat";

// The bare Hermes VM has `print` where an app has `console`.
declare function print(line: string): void;
const log: (line: string) => void = typeof console === "undefined" ? print : console.log;

// Once, at start-up. It covers every message type, and so every generated client.
installCodecs();

const bytes = Note.toBinary({ text: "Привет 😀", hops: 1 });
log(`round trip: ${Note.fromBinary(bytes).text}`);

const latin1 = Uint8Array.of(0x0a, 0x03, 0x4d, 0xfc, 0x6c);
try {
  Note.fromBinary(latin1);
} catch (error) {
  if (!(error instanceof Utf8Error)) throw error;
  log(`strict: bad byte in ${error.path}, at offset ${error.offset}`);
}

// This one field shows what it can, and every other stays strict.
installCodecs({ types: [Note], fields: { "chat.Note.text": recommendedCodec({ invalid: "replace" }) } });
log(`lenient: ${Note.fromBinary(latin1).text}`);
log(`reads by: ${inspectCodecs(Note).reads}`);

// Faster, but only if the generated code and the runtime are as their makers wrote them, with no wrapper from before the call.
installCodecs({ tables });
log(`again: ${Note.fromBinary(Note.toBinary(Note.fromBinary(latin1))).text}, by ${inspectCodecs(Note).reads}`);
