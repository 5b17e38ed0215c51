// The codecs alone, with no protobuf around them.
import { utf8fromStringLoose, utf8toString } from "@exodus/bytes/utf8.js";
import { bufferCodec, pureJsCodec, textDecoderCodec } from "protobuf-ts-codecs";
import { type Adapter, registerIfAvailable } from "../guest/register.ts";

const adaptersByName: Record<string, () => Adapter<string> | undefined> = {
  pureJsCodec: () => pureJsCodec({ invalid: "throw" }),
  textDecoderCodec: () => textDecoderCodec(),
  bufferCodec: () => bufferCodec(),
  "Encoding API"() {
    if (typeof TextDecoder === "undefined") return undefined;
    const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    const encoder = new TextEncoder();
    return { decode: (bytes) => decoder.decode(bytes), encode: (text) => encoder.encode(text) };
  },
  Buffer() {
    if (typeof Buffer === "undefined") return undefined;
    return {
      decode: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(),
      encode: (text) => Buffer.from(text),
    };
  },
  "@exodus/bytes": () => ({ decode: (bytes) => utf8toString(bytes), encode: (text) => utf8fromStringLoose(text) }),
};

export function registerStringCodec(name: string): void {
  registerIfAvailable(name, () => {
    const adapter = adaptersByName[name]();
    return adapter && { string: adapter };
  });
}
