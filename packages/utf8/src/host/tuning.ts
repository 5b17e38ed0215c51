// Every difference between engines. `pnpm bench --workload codecs` shows the crossovers behind it.
import { type EngineName, engineName } from "./host.ts";

/** Decoding thresholds count bytes, and encoding ones UTF-16 units. "Wide" text is text that doesn't look like ASCII. */
export interface Tuning {
  /** Whether `recommendedCodec` takes Buffer over the Encoding API. */
  decodeByBuffer?: boolean;
  encodeByBuffer?: boolean;
  /** Where the host takes over from our loops. `decodeWideFrom` is at most CHUNK_UNITS. */
  decodeFrom: number;
  decodeWideFrom: number;
  encodeFrom: number;
  /** Where Buffer converts wide text by way of UTF-16, with SIMD. */
  bulkDecodeFrom?: number;
  bulkEncodeFrom?: number;
  /** Up to where TextDecoder is given a copy of the bytes, because it takes longer to look at a view. */
  copyTo?: number;
  /** Whether searching a lenient TextDecoder's text for U+FFFD beats its `fatal` mode. */
  isFatalSlow?: boolean;
  /** Where `pureJsCodec` leans on built-ins: `decodeURIComponent`, and a bound `charCodeAt`. */
  builtInsFrom?: number;
  /** Whether the reader shares frozen pairs for `tag()`. V8 and JavaScriptCore take twice as long over those. */
  sharePairs?: boolean;
}

export function currentTuning(): Tuning {
  // Measured on Chromium: a call into the Encoding API costs 300 to 1,000 ns.
  const other: Tuning = { decodeFrom: 80, decodeWideFrom: 320, encodeFrom: 256 };
  // Buffer's calls are cheap. Only `transcode` is fast on wide text, and it costs 2 µs a call.
  const node: Tuning = {
    decodeByBuffer: true,
    encodeByBuffer: true,
    decodeFrom: 33,
    decodeWideFrom: 768,
    encodeFrom: 40,
    bulkDecodeFrom: 768,
    bulkEncodeFrom: 768,
  };
  const table: Record<EngineName, Tuning> = {
    other,
    // The same thresholds suit it, and sharing pairs gains 5%.
    firefox: { ...other, sharePairs: true },
    webkit: { ...other },
    node,
    // An optimised Buffer write gives Latin-1 in this version. No probe can see that, so it gets no text.
    "node22.7": { ...node, encodeFrom: Infinity },
    // Its plain decoder has SIMD.
    node24: { ...node, decodeWideFrom: 80, bulkDecodeFrom: Infinity },
    // Native calls have SIMD, and cost less than `fromCharCode`.
    bun: { decodeByBuffer: true, encodeByBuffer: true, decodeFrom: 1, decodeWideFrom: 80, encodeFrom: 16 },
    // TextDecoder has SIMD. Buffer is slower, and its `transcode` costs 15 µs a call.
    deno: { isFatalSlow: true, decodeFrom: 33, decodeWideFrom: 80, encodeFrom: 48 },
    // TextDecoder is the slowest way to read wide text, and `encodeInto` the fastest to write it.
    workerd: { ...node, encodeByBuffer: false, encodeFrom: 48 },
    // An interpreter, so native code wins early.
    hermes: { decodeFrom: 16, decodeWideFrom: 0, encodeFrom: 24, builtInsFrom: 33, sharePairs: true },
    // Hermes V1, which React Native ships today.
    hermes1: { decodeFrom: 16, decodeWideFrom: 0, encodeFrom: 28, copyTo: 1024, builtInsFrom: 40 },
  };
  return { ...table[engineName()], ...(globalThis as any).TUNE };
}
