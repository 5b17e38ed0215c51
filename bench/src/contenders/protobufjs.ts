import * as generated from "@protobuf-ts-codecs/codegen/peers/protobufjs.js";
import protobuf from "protobufjs/minimal.js";
import { type Adapter, register } from "./register.ts";

interface StaticType {
  decode(bytes: Uint8Array): object;
  encode(message: object): { finish(): Uint8Array };
  fromObject(value: object): object;
}

// Its Buffer writer throws on workerd, whose `utf8Write` needs every argument.
if (globalThis.navigator?.userAgent === "Cloudflare-Workers") {
  Object.assign(protobuf.util, { Buffer: null });
  protobuf.configure();
}

function adapt(type: StaticType): Adapter {
  return {
    // It has a second reader for Buffers.
    adoptInput: (bytes) => (protobuf.util.Buffer ? Buffer.from(bytes) : bytes),
    decode: (bytes) => type.decode(bytes),
    encode: (message) => type.encode(message).finish(),
    create: (value) => type.fromObject(value),
  };
}

const { bench, google } = generated as unknown as {
  bench: Record<string, StaticType>;
  google: { protobuf: Record<string, StaticType> };
};

register("protobuf.js", {
  emoji: adapt(bench.Emoji),
  catalog: adapt(bench.Catalog),
  library: adapt(bench.Library),
  exchange: adapt(bench.Exchange),
  records: adapt(bench.Records),
  series: adapt(bench.Series),
  descriptors: adapt(google.protobuf.FileDescriptorSet),
});
