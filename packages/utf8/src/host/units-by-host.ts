// Buffer makes a long string from units four times as fast as `fromCharCode`.
import { units, unitsToString } from "../fast/units.ts";
import { attempt } from "./attempt.ts";
import { host } from "./host.ts";
import { currentTuning } from "./tuning.ts";

/** Up to this many, one direct `fromCharCode` is faster still. */
const MAX_DIRECT_UNITS = 12;

/** With a BOM and lone surrogates, which a host that took this for UTF-16 would drop or replace. */
const SAMPLE = "\ufeff\udc80a\xe9\ud83d\ude00\ufffd\udcff\0bcdefg\udcc3";

function byBuffer(): typeof unitsToString | false {
  const { ucs2Slice } = host().Buffer.prototype;
  const unitBytes = new Uint8Array(units.buffer);
  const toText = (count: number): string =>
    count > MAX_DIRECT_UNITS ? ucs2Slice.call(unitBytes, 0, count * 2) : unitsToString(count);
  const isRight = (sample: string): boolean => {
    units.set(sample.split("").map((unit) => unit.charCodeAt(0)));
    return toText(sample.length) === sample;
  };
  return [SAMPLE, SAMPLE.repeat(99)].every(isRight) && toText;
}

export function unitsToStringByHost(): typeof unitsToString {
  return (currentTuning().decodeByBuffer && attempt(byBuffer)) || unitsToString;
}
