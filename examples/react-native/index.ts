// The protobuf part of a React Native app. It needs no TextDecoder or TextEncoder polyfill.
import {
  binaryOptions,
  createBinaryOptions,
  pureJsCodec,
  setDefaultBinaryOptions,
  Utf8Error,
} from "protobuf-ts-codecs";
import { Note } from "./generated/chat";

// The bare Hermes VM has `print` where an app has `console`.
declare function print(line: string): void;
const log: (line: string) => void = typeof console === "undefined" ? print : console.log;

// Once, at start-up. Every call in the app is now strict, and so is every generated client.
setDefaultBinaryOptions(binaryOptions);

const bytes = Note.toBinary({ text: "Привет 😀", hops: 1 });
log(`round trip: ${Note.fromBinary(bytes).text}`);

const latin1 = Uint8Array.of(0x0a, 0x03, 0x4d, 0xfc, 0x6c);
try {
  Note.fromBinary(latin1);
} catch (error) {
  if (!(error instanceof Utf8Error)) throw error;
  log(`strict: bad byte at offset ${error.offset}`);
}

const lenient = createBinaryOptions(pureJsCodec());
log(`lenient: ${Note.fromBinary(latin1, lenient).text}`);
