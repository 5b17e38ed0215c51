// The names that the command line takes and the results are keyed by.
import type { InvalidPolicy } from "protobuf-ts-codecs";

export const CODECS: string[] = ["textDecoderCodec", "bufferCodec", "pureJsCodec"];
export const PEERS: string[] = ["protobuf.js", "protobuf-es", "pbf"];

/** Stands for the fastest of the other libraries on each workload. */
export const BEST_PEER = "best peer";

/** Those that a recommendation is made from. */
export const OWN_CONTENDERS: string[] = ["stock", "binaryOptions", ...CODECS];

/** The same under a policy of the user's, where stock can't run. */
export const POLICY_CONTENDERS: string[] = ["recommendedCodec", ...CODECS];

/** Those that `--against` races beside the other commit. */
export const YARDSTICKS: string[] = ["stock", "binaryOptions", "pooled", "limit", ...PEERS];

export const MESSAGE_CONTENDERS: string[] = [
  ...OWN_CONTENDERS,
  "pooled",
  "fields",
  "limit",
  "stock + Buffer",
  ...PEERS,
];

export const STRING_CONTENDERS: string[] = [...CODECS, "Encoding API", "Buffer", "@exodus/bytes"];

export const POLICIES: InvalidPolicy[] = ["throw", "replace", "preserve", "wtf8"];
