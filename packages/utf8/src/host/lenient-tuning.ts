// How engines differ on bad text. Apart from `tuning.ts`, so that `binaryOptions` carries none of it.
// `npm run bench -- --workload bad-text` shows what each gains.
import { type EngineName, engineName } from "./host.ts";

export interface LenientTuning {
  /** A string that is bad, or that follows a bad one, goes to the host from this many bytes on, and to the loop below that. */
  badFrom: number;
  /** The same, if higher, where the host's text would have to be mended or thrown away, and no one listens: 1.4x to 2x in browsers. */
  mendFrom?: number;
  /** Where any string goes to the host, if sooner than for a strict codec. On Firefox, Latin-1 paragraphs gain 1.2x. */
  anyFrom?: number;
  /** Whether the host decodes a string many times as slowly for one bad byte, so that a long one is better given in pieces: 2x on Node, 2.5x on Deno. */
  isSlowedByOneFault?: boolean;
  /** Whether `replaceAll` beats splitting and joining: by 1.15x on current Hermes. On a JIT it leaves a rope. */
  mendsByReplaceAll?: boolean;
  /** Whether a search for a character is slower than an anchored pattern: by 1.4x on Hermes, and 1.2x on Firefox. Elsewhere it gains as much. */
  isSearchSlow?: boolean;
}

export function lenientTuning(): LenientTuning {
  // Making a string from units is most of the loop's cost, where no Buffer does it.
  const browser: LenientTuning = { badFrom: 64, mendFrom: 1024 };
  // With Buffer, the loop is as fast as the host is on bad text, and leaves nothing to mend.
  const withBuffer: LenientTuning = { badFrom: 1024, isSlowedByOneFault: true };
  const table: Record<EngineName, LenientTuning> = {
    other: browser,
    firefox: { ...browser, anyFrom: 64, isSearchSlow: true },
    webkit: browser,
    deno: { badFrom: 64, isSlowedByOneFault: true },
    node: withBuffer,
    "node22.7": withBuffer,
    node24: withBuffer,
    bun: withBuffer,
    workerd: withBuffer,
    hermes: { badFrom: 24, mendsByReplaceAll: true, isSearchSlow: true },
  };
  return table[engineName()];
}
