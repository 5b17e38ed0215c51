// From measurements to speed-ups, and from speed-ups to a recommendation.
import type { Direction, Measurement } from "./guest/contract.ts";
import { CODECS, PEERS } from "./lineup.ts";

/** Codecs within this share of the fastest are tied with it. */
export const TIE_MARGIN = 0.07;

/** Stands for the fastest of the other libraries on each workload. */
export const BEST_PEER = "best peer";

export function fastestPeer({ nanoseconds }: Measurement): string {
  return PEERS.reduce((best, peer) => (nanoseconds[peer] < nanoseconds[best] ? peer : best));
}

/** Times faster than stock. NaN if the contender didn't run. */
export function speedUp(measurement: Measurement, contender: string): number {
  const { nanoseconds } = measurement;
  return nanoseconds.stock / nanoseconds[contender === BEST_PEER ? fastestPeer(measurement) : contender];
}

/** The geometric mean over every workload but `descriptors`, unless that is all there is. */
export function score(measurements: Measurement[], direction: Direction, contender: string): number {
  const inDirection = measurements.filter((measurement) => measurement.direction === direction);
  const text = inDirection.filter(({ workload }) => workload !== "descriptors");
  const counted = text.length > 0 ? text : inDirection;
  return Math.exp(counted.reduce((sum, each) => sum + Math.log(speedUp(each, contender)), 0) / counted.length);
}

/** The fastest codec, followed by those tied with it. */
export function winners(measurements: Measurement[], direction: Direction): string[] {
  const ranked = CODECS.map((codec) => ({ codec, speed: score(measurements, direction, codec) }))
    .filter(({ speed }) => !Number.isNaN(speed))
    .sort((a, b) => b.speed - a.speed);
  return ranked.filter(({ speed }) => speed >= ranked[0].speed * (1 - TIE_MARGIN)).map(({ codec }) => codec);
}

/** Whether a codec of this name, which may be `decoder+encoder`, wins or ties in both directions. */
export function isWinning(measurements: Measurement[], name: string): boolean {
  const [decoder, encoder = decoder] = name.split("+");
  return winners(measurements, "decode").includes(decoder) && winners(measurements, "encode").includes(encoder);
}
