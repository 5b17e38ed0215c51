// The codecs alone, with no protobuf around them.
import { utf8fromStringLoose, utf8toString } from "@exodus/bytes/utf8.js";
import { bufferCodec, pureJsCodec, textDecoderCodec } from "protobuf-ts-codecs";
import { type Adapter, registerIfAvailable } from "./register.ts";

const adaptersByName: Record<string, () => Adapter<string>> = {
  pureJsCodec: () => pureJsCodec({ invalid: "throw" }),
  textDecoderCodec: () => textDecoderCodec(),
  bufferCodec: () => bufferCodec(),
  "Encoding API"() {
    if (typeof TextDecoder === "undefined") throw new Error("TextDecoder is missing or broken");
    const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    const encoder = new TextEncoder();
    return { decode: (bytes) => decoder.decode(bytes), encode: (text) => encoder.encode(text) };
  },
  Buffer() {
    if (typeof Buffer === "undefined") throw new Error("Buffer is missing or broken");
    return {
      decode: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(),
      encode: (text) => Buffer.from(text),
    };
  },
  "@exodus/bytes": () => ({ decode: (bytes) => utf8toString(bytes), encode: (text) => utf8fromStringLoose(text) }),
};

export function registerStringCodec(name: string): void {
  registerIfAvailable(name, () => ({ adapters: { string: adaptersByName[name]() } }));
}
