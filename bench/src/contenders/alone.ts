// One way in, with nothing before it in the process but one order of first use.
import type { IMessageType } from "@protobuf-ts/runtime";
import type * as codecs from "protobuf-ts-codecs";
import type { Jobs, Workload } from "../guest/contract.ts";
import type { FirstUse, WayIn } from "../rule/names.ts";
import { adapt } from "./protobuf-ts.ts";
import { type Adapter, prepare } from "./register.ts";

type Library = typeof codecs;
type Type = IMessageType<object>;

/** An entry whose first string is one bad byte. */
const BAD_CATALOG = [0x0a, 0x03, 0x0a, 0x01, 0xff];

function adapterFor(library: Library, type: Type, way: WayIn): Adapter {
  if (way === "installCodecs") library.installCodecs();
  if (way === "setDefaultBinaryOptions") library.setDefaultBinaryOptions(library.binaryOptions);
  if (way === "binaryOptions") return adapt(type, library.binaryOptions);
  if (way === "createBinaryOptions") return adapt(type, library.createBinaryOptions(library.recommendedCodec()));
  // The interceptor only hands a client such a type.
  return adapt(way === "withBinaryOptions" ? library.withBinaryOptions(type, library.binaryOptions) : type);
}

function meetTrouble(library: Library, type: Type, adapter: Adapter): void {
  const bad = new Uint8Array(BAD_CATALOG);
  try {
    adapter.decode(bad);
  } catch {
    const second = library.createBinaryOptions(library.pureJsCodec({ invalid: "preserve" }));
    type.toBinary(type.fromBinary(bad, second), second);
    return;
  }
  throw new Error("accepts a bad string");
}

export function registerAlone(library: Library, type: Type, way: WayIn, firstUse: FirstUse): void {
  contenders[way] = {
    prepare(workload: Workload): Jobs {
      const adapter = adapterFor(library, type, way);
      if (firstUse === "writing first") adapter.encode(type.create(workload.values?.[0] as object));
      // This reads before it writes.
      const jobs = prepare(adapter, workload);
      if (firstUse === "a bad string and a second codec") meetTrouble(library, type, adapter);
      return jobs;
    },
  };
}
