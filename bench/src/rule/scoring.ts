// From measurements to speed-ups, and from speed-ups to winners.
import { DIRECTIONS, type Direction, type Measurement } from "../guest/contract.ts";
import { geometricMean } from "../guest/statistics.ts";
import { BEST_PEER, CODECS, OUTSIDE_MEANS, PEERS } from "./names.ts";

/** Codecs within this share of the fastest are tied with it, even in a run with no noise. */
export const TIE_MARGIN = 0.07;

export function baselineOf({ nanoseconds }: Measurement): string {
  return Object.keys(nanoseconds)[0];
}

export function fastestPeer({ nanoseconds }: Measurement): string {
  const ran = PEERS.filter((peer) => peer in nanoseconds);
  return ran.sort((a, b) => nanoseconds[a] - nanoseconds[b])[0];
}

/** Times faster than the baseline, which is stock wherever stock can run. NaN if the contender didn't run. */
export function speedUp(measurement: Measurement, contender: string): number {
  const { nanoseconds } = measurement;
  return (
    nanoseconds[baselineOf(measurement)] / nanoseconds[contender === BEST_PEER ? fastestPeer(measurement) : contender]
  );
}

/** The text workloads, or the others if they are all there is. */
export function counted(measurements: Measurement[], direction: Direction): Measurement[] {
  const inDirection = measurements.filter((measurement) => measurement.direction === direction);
  const text = inDirection.filter(({ workload }) => !OUTSIDE_MEANS.includes(workload));
  return text.length > 0 ? text : inDirection;
}

/** The geometric mean of the speed-ups on text. */
export function score(measurements: Measurement[], direction: Direction, contender: string): number {
  return geometricMean(counted(measurements, direction).map((each) => speedUp(each, contender)));
}

/** How many times faster the contender is than the rival. */
export function lead(measurements: Measurement[], direction: Direction, contender: string, rival: string): number {
  return score(measurements, direction, contender) / score(measurements, direction, rival);
}

/** Whether the contender at its slowest still beats the rival at its fastest, by more than a tie. */
export function leadsClearly(
  measurements: Measurement[],
  direction: Direction,
  contender: string,
  rival: string,
): boolean {
  const worstLeads = counted(measurements, direction).map(({ spread }) => spread[rival][0] / spread[contender][1]);
  return Math.min(geometricMean(worstLeads), lead(measurements, direction, contender, rival)) > 1 + TIE_MARGIN;
}

/** Whether the contender is clearly faster in one direction, and no slower in the other. False if it didn't run. */
export function winsClearly(measurements: Measurement[], contender: string, rival: string): boolean {
  return (
    DIRECTIONS.every((direction) => lead(measurements, direction, contender, rival) >= 1) &&
    DIRECTIONS.some((direction) => leadsClearly(measurements, direction, contender, rival))
  );
}

/**
 * The share by which two means can differ by luck. `binaryOptions` and the codec that it uses run the
 * same code, so the gaps between their rows are noise. This is three standard errors of a mean of such gaps.
 */
export function noiseOf(measurements: Measurement[], direction: Direction, recommended: string): number {
  const gaps = counted(measurements, direction).map(({ nanoseconds }) =>
    Math.log(
      (nanoseconds.binaryOptions ?? nanoseconds.recommendedCodec) / nanoseconds[codecFor(recommended, direction)],
    ),
  );
  return 1 - Math.exp((-3 * Math.hypot(...gaps)) / gaps.length) || 0;
}

/** The fastest codec, followed by those tied with it. */
export function winners(measurements: Measurement[], direction: Direction, recommended: string): string[] {
  const speedOf = (name: string): number => score(measurements, direction, name);
  // Where a host has only half of a codec's API, that codec can't run by itself, and the default's row shows it.
  const standIn = (codec: string): number =>
    codec === codecFor(recommended, direction) ? speedOf("binaryOptions") || speedOf("recommendedCodec") : Number.NaN;
  const ranked = CODECS.map((codec) => ({ codec, speed: speedOf(codec) || standIn(codec) }))
    .filter(({ speed }) => !Number.isNaN(speed))
    .sort((a, b) => b.speed - a.speed);
  const share = (1 - TIE_MARGIN) * (1 - noiseOf(measurements, direction, recommended));
  return ranked.filter(({ speed }) => speed >= ranked[0].speed * share).map(({ codec }) => codec);
}

/** The codec for one direction, from a name that may be `decoder+encoder`. */
export function codecFor(name: string, direction: Direction): string {
  const [decoder, encoder = decoder] = name.split("+");
  return direction === "decode" ? decoder : encoder;
}

/** Whether a codec of this name wins or ties in both directions. */
export function isWinning(measurements: Measurement[], name: string): boolean {
  return DIRECTIONS.every((direction) => winners(measurements, direction, name).includes(codecFor(name, direction)));
}
