// How the codecs and the reader differ between engines. The tables have a `tuning.ts` of their own.
// `npm run bench -- --workload codecs` shows the crossovers behind it.
import { type EngineName, engineName } from "./host.ts";

/** Decoding thresholds count bytes, and encoding ones UTF-16 units. "Wide" text is text that doesn't look like ASCII. */
export interface Tuning {
  /** Whether `recommendedCodec` takes Buffer over the Encoding API. */
  decodeByBuffer?: boolean;
  encodeByBuffer?: boolean;
  /** Where the host takes over from our loops. `decodeWideFrom` is at most CHUNK_UNITS, and gains 1.9x on Node 20's prose. */
  decodeFrom: number;
  decodeWideFrom: number;
  encodeFrom: number;
  /** Where Buffer converts wide text by way of UTF-16, with SIMD: on Node 20's documents, 5.7x reading and 2.1x writing. */
  bulkFrom?: number;
  /** Whether searching a lenient TextDecoder's text for U+FFFD beats its `fatal` mode: by 1.7x to 2.9x on Deno. */
  isFatalSlow?: boolean;
  /** Where `pureJsCodec` reads by `decodeURIComponent`: 1.75x on Hermes 0.12's prose, and 1.2x on current Hermes. */
  builtInsFrom?: number;
  /** Whether the reader shares frozen pairs for `tag()`: up to 1.3x on Firefox and 1.2x on Hermes. V8 and JavaScriptCore take twice as long over those. */
  sharePairs?: boolean;
}

/** A threshold that text doesn't reach. Infinity would make V8 store every threshold beside it as a double. */
export const NEVER = 1e9;

export function currentTuning(): Tuning {
  // Measured on Chromium: a call into the Encoding API costs 300 to 1,000 ns.
  const other: Tuning = { decodeFrom: 160, decodeWideFrom: 320, encodeFrom: 256 };
  // Buffer's calls are cheap. Only `transcode` is fast on wide text, and it costs 2,000 ns a call.
  const node: Tuning = {
    decodeByBuffer: true,
    encodeByBuffer: true,
    decodeFrom: 33,
    decodeWideFrom: 768,
    encodeFrom: 40,
    bulkFrom: 768,
  };
  const table: Record<EngineName, Tuning> = {
    other,
    // Its TextDecoder is slow on short wide text. On 1,000 units it is twice as fast as the loop.
    firefox: { ...other, decodeWideFrom: 768, sharePairs: true },
    // Joining strings is slow, and so are its TextDecoder and `fromCharCode`. Our loop beats `encodeInto` at any length.
    webkit: { decodeFrom: 17, decodeWideFrom: 80, encodeFrom: NEVER },
    node,
    // An optimised Buffer write gives Latin-1 in this version. No probe can see that, so it gets no text.
    "node22.7": { ...node, encodeFrom: NEVER },
    // Its plain decoder has SIMD. In writing, `transcode`'s two temporary buffers cost what it saves.
    node24: { ...node, decodeFrom: 17, decodeWideFrom: 80, bulkFrom: NEVER },
    // Native calls have SIMD, and cost less than `fromCharCode`.
    bun: { decodeByBuffer: true, encodeByBuffer: true, decodeFrom: 1, decodeWideFrom: 33, encodeFrom: 16 },
    // TextDecoder has SIMD unless it is `fatal`. Buffer is slower, and its `transcode` costs 15,000 ns a call.
    deno: { decodeFrom: 49, decodeWideFrom: 0, encodeFrom: 64, isFatalSlow: true },
    // TextDecoder is the slowest way to read wide text, and `encodeInto` the fastest to write it.
    workerd: { ...node, encodeByBuffer: false, encodeFrom: 48 },
    // One row for every Hermes, since each threshold is read only by a route that the VM has. A call to
    // TextDecoder costs 800 ns, and one to `encodeInto` 1,250.
    hermes: { decodeFrom: 24, decodeWideFrom: 0, encodeFrom: 33, builtInsFrom: 33, sharePairs: true },
  };
  return table[engineName()];
}
