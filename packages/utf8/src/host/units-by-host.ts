// Buffer makes a string from units sooner than `fromCharCode` does, which mends paragraphs 1.5x to 2.6x as fast on Node.

import { units, unitsToString } from "../fast/units.ts";
import { attempt } from "../text/attempt.ts";
import { textOf } from "../text/text-of.ts";
import { host } from "./host.ts";
import { currentTuning } from "./tuning.ts";

/** Up to this many, one direct `fromCharCode` is faster still. */
const MAX_DIRECT_UNITS = 12;

/** With a BOM and lone surrogates, which a host that took this for UTF-16 would drop or replace. */
const SAMPLE = [0xfeff, 0xdc80, 0x61, 0xe9, 0xd83d, 0xde00, 0xfffd, 0xdcff, 0, 0x62, 0x63, 0x64, 0x65, 0xdcc3];

function unitsByBuffer(): typeof unitsToString | false {
  const { ucs2Slice } = host().Buffer.prototype;
  const unitBytes = new Uint8Array(units.buffer);
  const toText = (count: number): string => {
    const text = count > MAX_DIRECT_UNITS && ucs2Slice.call(unitBytes, 0, count * 2);
    return text && text.length === count ? text : unitsToString(count);
  };
  const isRight = (times: number): boolean => {
    for (let time = 0; time < times; time++) units.set(SAMPLE, time * SAMPLE.length);
    return toText(times * SAMPLE.length) === textOf(...SAMPLE).repeat(times);
  };
  return [1, 99].every(isRight) && toText;
}

export function unitsToStringByHost(): typeof unitsToString {
  return (currentTuning().decodeByBuffer && attempt(unitsByBuffer)) || unitsToString;
}
