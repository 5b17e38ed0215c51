// Where tables and the batch pay. Apart from the codecs' tuning, so that `binaryOptions` carries none of it.
import { attempt, engineName, hasBuiltIn, NEVER } from "@protobuf-ts-codecs/utf8/internal";

export interface TableTuning {
  /** Whether a table also beats code generated for speed, on wide records too. Code for size always takes one. */
  beatsCodeForSpeed: boolean;
  /** The fewest bytes of input, and the fewest strings to write, for which one native call beats the loops. */
  batchBytesFrom: number;
  batchStringsFrom: number;
  /** A type is written in batches only after a message of this size, since finding a small one's strings costs too much. */
  batchAfterBytes: number;
  /** The fewest units for which a string repays a native call of its own, where that is cheaper than its share of a batch. */
  hostUnitsFrom: number;
  /** Whether the writing loop takes a string inline. A JIT does better with a function of its own. */
  isInterpreted: boolean;
}

export function tableTuning(): TableTuning {
  // A JIT compiles generated code to fixed offsets, where a table looks each property up by name. Its
  // loops are fast enough that a batch gains nothing, as with no native codec to give one to.
  const isInterpreted = engineName() === "hermes";
  const hasDecoder = isInterpreted && hasBuiltIn("TextDecoder");
  const hasEncoder = isInterpreted && hasBuiltIn("TextEncoder");
  // The Hermes that brought this method also joins strings and copies bytes twice as fast as those before it.
  const isBatchCheap = attempt(() => /native code/.test(`${Reflect.get(String.prototype, "isWellFormed")}`));
  // A call to `encodeInto` costs 900 ns on the Hermes that has a TextDecoder, and 100 on those before it.
  return {
    beatsCodeForSpeed: isInterpreted,
    batchBytesFrom: hasDecoder ? 64 : NEVER,
    batchStringsFrom: hasEncoder && (hasDecoder || isBatchCheap) ? 5 : NEVER,
    batchAfterBytes: hasEncoder && !hasDecoder ? 8192 : 0,
    hostUnitsFrom: hasEncoder && !hasDecoder ? 7 : NEVER,
    isInterpreted,
  };
}
