// Every difference between engines. `pnpm bench --workload codecs` shows the crossovers behind it.
import { type EngineName, engineName } from "./host.ts";

export interface Tuning {
  /** Whether `recommendedCodec` takes Buffer over the Encoding API. */
  preferBuffer?: boolean;
  /** Bytes from which the host decodes text that looks like ASCII. */
  decodeFrom: number;
  /** Bytes from which the host decodes other text too. At most CHUNK_UNITS. */
  decodeWideFrom: number;
  /** UTF-16 units from which the host encodes. */
  encodeFrom: number;
  /** Bytes from which Buffer decodes non-ASCII text by way of UTF-16, with SIMD. */
  bulkDecodeFrom?: number;
  /** UTF-16 units from which it encodes that way. */
  bulkEncodeFrom?: number;
  /** Bytes from which `pureJsCodec` decodes with `decodeURIComponent`. */
  uriFrom?: number;
}

export function currentTuning(): Tuning {
  // Before version 24, Node decodes non-ASCII UTF-8 more slowly than our loop does.
  const node: Tuning = {
    preferBuffer: true,
    decodeFrom: 24,
    decodeWideFrom: 768,
    encodeFrom: 24,
    bulkDecodeFrom: 768,
    bulkEncodeFrom: 768,
  };
  const table: Record<EngineName, Tuning> = {
    node,
    // In 22.7.0, an optimised Buffer write gives Latin-1. No probe can see that, so the loop encodes.
    "node22.7": { ...node, encodeFrom: Infinity },
    // Its UTF-8 decoder is fast, but its encoder is not.
    node24: { preferBuffer: true, decodeFrom: 24, decodeWideFrom: 96, encodeFrom: 32, bulkEncodeFrom: 768 },
    // Native calls are cheap, and `fromCharCode` is not.
    bun: { preferBuffer: true, decodeFrom: 4, decodeWideFrom: 64, encodeFrom: 16 },
    // TextDecoder has SIMD, while Buffer is slower and its `transcode` costs 15 µs a call.
    deno: { decodeFrom: 32, decodeWideFrom: 64, encodeFrom: 64 },
    // TextDecoder is the slowest way to read non-ASCII text here.
    workerd: { ...node, decodeWideFrom: 1024, bulkDecodeFrom: 1024, encodeFrom: 40, bulkEncodeFrom: 384 },
    // An interpreter, so native code wins early. The Encoding API's figures are for React Native's newer Hermes.
    hermes: { decodeFrom: 8, decodeWideFrom: 8, encodeFrom: 16, uriFrom: 20 },
    firefox: { decodeFrom: 96, decodeWideFrom: 384, encodeFrom: 128 },
    // Chromium's figures: a call into the Encoding API costs 300 to 1,000 ns.
    other: { decodeFrom: 72, decodeWideFrom: 320, encodeFrom: 160 },
  };
  return table[engineName()];
}
