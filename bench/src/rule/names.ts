// The names that the command line takes and the results are keyed by.
import type { InvalidPolicy } from "protobuf-ts-codecs";
import type { Reading } from "../guest/contract.ts";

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

export const MESSAGE_CONTENDERS: string[] = [
  ...OWN_CONTENDERS,
  ...SIZE_CONTENDERS,
  "pooled",
  "stock + Buffer",
  ...PEERS,
];

/** `installCodecs` on clean text with one setting each. */
export const WITH_FIELDS = "fields";
export const WITH_LISTENER = "onBadText";
export const SETTINGS_CONTENDERS: string[] = ["installCodecs", WITH_FIELDS, WITH_LISTENER];

/** What users paste: stock's `BinaryReader` with a lenient TextDecoder. */
export const SNIPPET = "snippet";

/** The contenders on bad text, each with the reading that it must give. Another library joins where it gives that. */
export const BAD_TEXT_ROWS: Record<string, Reading> = {
  [SNIPPET]: "replace",
  replace: "replace",
  preserve: "preserve",
  "replace, onBadText": "replace",
  windows1252Codec: "windows1252",
  "Windows-1252 fallback": "fallback",
  mixedTextFallback: "mixed",
  pbf: "replace",
};

/** The rows that `--against` times for the other commit too, each with the export that it needs there. */
export const COMPARED: Record<string, string> = {
  binaryOptions: "binaryOptions",
  installCodecs: "installCodecs",
  [`installCodecs${FOR_SIZE}`]: "installCodecs",
  replace: "installCodecs",
  "tables: false": "inspectCodecs",
  [WITH_FIELDS]: "inspectCodecs",
  [WITH_LISTENER]: "mixedTextFallback",
};

/** Those that `--against` races beside the other commit. */
export const YARDSTICKS: string[] = ["stock", ...Object.keys(COMPARED), ...PEERS];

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
