// Where tables and the batch pay. Apart from the codecs' tuning, so that `binaryOptions` carries none of it.
import { engineName, hasBuiltIn } from "@protobuf-ts-codecs/utf8/internal";

export interface TableTuning {
  /** Whether a table also beats code generated for speed, on wide records too. Code for size always takes one. */
  beatsCodeForSpeed: boolean;
  /** The fewest bytes of input, and the fewest strings to write, for which one native call beats the loops. */
  batchBytesFrom: number;
  batchStringsFrom: number;
  /** Whether the writing loop takes a string inline. A JIT does better with a function of its own. */
  isInterpreted: boolean;
}

const NO_BATCH = 0x3fffffff;

export function tableTuning(): TableTuning {
  // A JIT compiles generated code to fixed offsets, where a table looks each property up by name. Its
  // loops are fast enough that a batch gains nothing, as with no native codec to give one to.
  const isInterpreted = engineName() === "hermes";
  return {
    beatsCodeForSpeed: isInterpreted,
    batchBytesFrom: isInterpreted && hasBuiltIn("TextDecoder") ? 64 : NO_BATCH,
    batchStringsFrom: isInterpreted && hasBuiltIn("TextEncoder") ? 5 : NO_BATCH,
    isInterpreted,
  };
}
