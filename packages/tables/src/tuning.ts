// Where the batch pays. Apart from the codecs' tuning, so that `binaryOptions` carries none of it.
import { engineName, hasBuiltIn, hermesBytecodeVersion, NEVER } from "@protobuf-ts-codecs/utf8/internal";

export interface TableTuning {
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

/** From this bytecode on, Hermes joins strings and copies bytes twice as fast. */
const CHEAP_BATCH_FROM = 98;
/** From this one on it has a TextDecoder, and a call to `encodeInto` costs 900 ns and not 100. */
const DEAR_CALL_FROM = 99;

export function tableTuning(): TableTuning {
  // A JIT's loops are fast enough that a batch gains nothing, as with no native codec to give one to.
  const isInterpreted = engineName() === "hermes";
  const hasDecoder = isInterpreted && hasBuiltIn("TextDecoder");
  const hasEncoder = isInterpreted && hasBuiltIn("TextEncoder");
  // By the VM's version, since a polyfill can hide a native class or pass for a native method.
  const version = hermesBytecodeVersion();
  const isCallCheap = hasEncoder && !hasDecoder && version < DEAR_CALL_FROM;
  return {
    batchBytesFrom: hasDecoder ? 64 : NEVER,
    batchStringsFrom: hasEncoder && (hasDecoder || version >= CHEAP_BATCH_FROM) ? 5 : NEVER,
    batchAfterBytes: isCallCheap ? 8192 : 0,
    hostUnitsFrom: isCallCheap ? 7 : NEVER,
    isInterpreted,
  };
}
