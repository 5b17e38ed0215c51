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

/** `installCodecs({ tables })`. After a comma, it ends the name of another setting that is timed with them. */
export const TABLES = "tables";
export const WITH_TABLES = `, ${TABLES}`;

/** Those that a recommendation is made from. */
export const OWN_CONTENDERS: string[] = ["stock", "installCodecs", TABLES, "binaryOptions", ...CODECS];

/** The same under a policy of the user's, where stock can't run. */
export const POLICY_CONTENDERS: string[] = ["recommendedCodec", "installCodecs", TABLES, ...CODECS];

export const SCALAR_CONTENDERS: string[] = ["stock", "installCodecs", TABLES];

const SIZE_CONTENDERS = ["installCodecs", TABLES].map((name) => name + FOR_SIZE);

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
export const SETTINGS_CONTENDERS: string[] = [
  "installCodecs",
  WITH_FIELDS,
  WITH_LISTENER,
  TABLES,
  WITH_FIELDS + WITH_TABLES,
];

export const CLIFF_CONTENDERS: string[] = ["stock", "installCodecs", "replace", "replace, onBadText"];

/** What users paste: stock's `BinaryReader` with a lenient TextDecoder. */
export const SNIPPET = "snippet";

/** The contenders on bad text, each with the reading that it must give. Another library joins where it gives that. */
export const BAD_TEXT_ROWS: Record<string, Reading> = {
  [SNIPPET]: "replace",
  replace: "replace",
  [`replace${WITH_TABLES}`]: "replace",
  preserve: "preserve",
  "replace, onBadText": "replace",
  windows1252Codec: "windows1252",
  "Windows-1252 fallback": "fallback",
  mixedTextFallback: "mixed",
  pbf: "replace",
};

/** The rows that `--against` times for the other commit too. */
export const COMPARED: string[] = ["binaryOptions", "installCodecs", TABLES, TABLES + FOR_SIZE, WITH_FIELDS];

export const COMPARED_ON_BAD_TEXT: string[] = Object.keys(BAD_TEXT_ROWS).filter(
  (row) => row !== SNIPPET && !PEERS.includes(row),
);

/** Those that it races beside them. */
export const YARDSTICKS: string[] = ["stock", ...COMPARED, ...PEERS];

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
