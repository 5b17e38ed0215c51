// The page's and the app's way to measure: the matrix's own steps, with pauses for the device to draw in.
import type { Contenders, Plan, Progress, RaceResult } from "../guest/contract.ts";
import { measure } from "../guest/measure.ts";
import { type Advice, advise } from "../rule/advice.ts";

/** What the host embeds beside this code. */
export interface Cargo {
  plan: Plan;
  /** What is being timed, a line each. */
  about: string[];
}

/** Runs a contender's bundle, which adds it to `contenders`. */
export type Entrant = [name: string, enter: (contenders: Contenders) => void];

export interface DeviceResult extends RaceResult {
  date: string;
  device: string;
  about: string[];
  advice: Advice;
  /** A sentence for each contender that was left out. */
  warnings: string[];
}

const MAX_BUSY_MS = 30;
const ENCODING_API = ["TextDecoder", "TextEncoder"];

function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 0));
}

function describeDevice(): string {
  const { HermesInternal } = globalThis as { HermesInternal?: { getRuntimeProperties?(): Record<string, string> } };
  const hermes = HermesInternal?.getRuntimeProperties?.()["OSS Release Version"];
  return hermes ? `Hermes ${hermes}` : (globalThis.navigator?.userAgent ?? "unknown");
}

function warningsOf({ wrong, unavailable }: RaceResult): string[] {
  return [
    ...Object.entries(wrong).map(([name, problem]) => `${name} gives a wrong answer on this device: ${problem}.`),
    // That a browser or a phone has no Buffer is no news.
    ...Object.entries(unavailable)
      .filter(([name]) => name !== "bufferCodec" || typeof Buffer !== "undefined")
      .map(([name, problem]) => `${name} didn't run: ${problem}`),
  ];
}

export async function runOnDevice(
  entrants: Entrant[],
  { plan, about }: Cargo,
  onProgress?: (progress: Progress) => void,
): Promise<DeviceResult> {
  const missing = ENCODING_API.filter((api) => !Reflect.get(globalThis, api));
  try {
    const entered: Contenders = {};
    for (const [name, enter] of entrants) {
      await pause();
      try {
        enter(entered);
      } catch (error) {
        entered[name] = { unavailable: String(error) };
      }
    }
    const steps = measure(entered, plan);
    let step = steps.next();
    for (let pausedAt = 0; !step.done; step = steps.next()) {
      if (Date.now() - pausedAt < MAX_BUSY_MS) continue;
      onProgress?.(step.value);
      await pause();
      pausedAt = Date.now();
    }
    const result = step.value;
    const date = new Date().toISOString();
    return { date, device: describeDevice(), about, advice: advise(result), warnings: warningsOf(result), ...result };
  } finally {
    // Stock and the peers needed a polyfill, which the app didn't ask for.
    for (const api of missing) Reflect.deleteProperty(globalThis, api);
  }
}
