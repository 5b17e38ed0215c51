// The names that the command line takes and the results are keyed by.
import type { InvalidPolicy } from "protobuf-ts-codecs";
import type { LenientPolicy } from "../guest/contract.ts";

export const CODECS: string[] = ["textDecoderCodec", "bufferCodec", "pureJsCodec"];
export const PEERS: string[] = ["protobuf.js", "protobuf-es", "pbf"];

/** Stands for the fastest of the other libraries on each workload. */
export const BEST_PEER = "best peer";

/** The workloads that aren't mainly text. */
export const OUTSIDE_MEANS: string[] = ["descriptors", "numbers"];

/** Ends the name of a contender that runs on code generated for size. */
export const FOR_SIZE = ", size";

/** Those that a recommendation is made from. */
export const OWN_CONTENDERS: string[] = ["stock", "installCodecs", "binaryOptions", ...CODECS];

/** The same under a policy of the user's, where stock can't run. */
export const POLICY_CONTENDERS: string[] = ["recommendedCodec", "installCodecs", ...CODECS];

export const SCALAR_CONTENDERS: string[] = ["stock", "installCodecs", "binaryOptions"];

const SIZE_CONTENDERS = [`installCodecs${FOR_SIZE}`, `binaryOptions${FOR_SIZE}`];

/** Those that `--against` races beside the other commit. */
export const YARDSTICKS: string[] = [...SCALAR_CONTENDERS, ...SIZE_CONTENDERS, ...PEERS];

export const MESSAGE_CONTENDERS: string[] = [
  ...OWN_CONTENDERS,
  ...SIZE_CONTENDERS,
  "pooled",
  "stock + Buffer",
  ...PEERS,
];

/** `installCodecs` with one entry in `fields`, and on messages that each hold one bad byte. */
export const WITH_FIELDS = "fields";
export const BAD_TEXT_ROWS: Record<string, LenientPolicy> = {
  "bad byte, replace": "replace",
  "bad byte, preserve": "preserve",
};
export const BAD_TEXT_CONTENDERS: string[] = ["installCodecs", WITH_FIELDS, ...Object.keys(BAD_TEXT_ROWS)];

/** Ends the name of a peer that runs on the messages with a bad byte. */
export const ON_BAD_TEXT = ", bad byte";

/** The text workloads of many short strings. The other two have few, and long ones. */
export const SHORT_STRING_WORKLOADS: string[] = ["small", "ascii", "labels", "events", "records"];

/** The rows that `--against` times for the other commit too, where that has them. */
export const COMPARED: string[] = ["binaryOptions", "installCodecs", `installCodecs${FOR_SIZE}`];

/** Takes turns with the contenders wherever the times of two processes are compared. It has no row in the results. */
export const METRONOME = "metronome";
export const WAYS_IN = [
  "installCodecs",
  "binaryOptions",
  "createBinaryOptions",
  "withBinaryOptions",
  "setDefaultBinaryOptions",
] as const;
export type WayIn = (typeof WAYS_IN)[number];

export const FIRST_USES = ["reading first", "writing first", "a bad string and a second codec"] as const;
export type FirstUse = (typeof FIRST_USES)[number];

export const STRING_CONTENDERS: string[] = [...CODECS, "Encoding API", "Buffer", "@exodus/bytes"];

export const POLICIES: InvalidPolicy[] = ["throw", "replace", "preserve", "wtf8"];
