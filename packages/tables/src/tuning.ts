// Where tables and the batch pay. Apart from the codecs' tuning, so that `binaryOptions` carries none of it.
import { engineName, hasBuiltIn } from "@protobuf-ts-codecs/utf8/internal";

/** Code generated for size always takes a table. */
export interface TableTuning {
  /** Whether a table also beats code generated for speed, on wide records too. */
  reads: boolean;
  writes: boolean;
  /** The fewest bytes of input, and the fewest strings to write, for which one native call beats the loops. */
  batchBytesFrom: number;
  batchStringsFrom: number;
  /** On a Hermes with no TextEncoder, the table's own loop is the fastest way for all short text. */
  lacksEncoder: boolean;
  isInterpreted: boolean;
}

const NO_BATCH = 0x3fffffff;

export function tableTuning(): TableTuning {
  // A JIT compiles generated code to fixed offsets, where a table looks each property up by name.
  const isInterpreted = engineName().startsWith("hermes");
  return {
    reads: isInterpreted,
    writes: isInterpreted,
    batchBytesFrom: isInterpreted && hasBuiltIn("TextDecoder") ? 64 : NO_BATCH,
    batchStringsFrom: isInterpreted && hasBuiltIn("TextEncoder") ? 5 : NO_BATCH,
    isInterpreted,
    lacksEncoder: isInterpreted && !hasBuiltIn("TextEncoder"),
  };
}
