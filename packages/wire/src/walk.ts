import { BIT32, BIT64, END_GROUP, LENGTH_DELIMITED, START_GROUP, VARINT } from "./constants.ts";
import type { Naming } from "./naming.ts";
import { varintAt } from "./varint.ts";

/** One message on the way down. */
interface Level {
  naming: Naming;
  /** The path so far, with its dot. */
  prefix: string;
  /** Where its length is. */
  lengthAt: number;
  /** Its first field that hasn't been counted. */
  pos: number;
  /** -1 while it is still being written. */
  end: number;
  counts: Map<number, number>;
  openGroups: number;
}

/**
 * Returns the path of the field whose tag ends at `target`, or undefined if the bytes before it
 * aren't a message. A writer passes where its first `depth` forks have left room for their lengths.
 */
export type Walk = (bytes: Uint8Array, target: number, forks?: number[], depth?: number) => string | undefined;

function level(naming: Naming, prefix: string, lengthAt: number, pos: number, end: number): Level {
  return { naming, prefix, lengthAt, pos, end, counts: new Map(), openGroups: 0 };
}

/** Each call goes on from where the last one stopped, so any number of faults take one pass over the message. */
export function createWalk(naming: Naming, size: number): Walk {
  let levels: Level[];
  let lastTarget = Infinity;
  return (bytes, target, forks = [], depth = 0) => {
    if (target < lastTarget) levels = [level(naming, "", 0, 0, size)];
    lastTarget = target;
    const isOpenFork = (index: number, lengthAt: number): boolean => index < depth && forks[index] === lengthAt;
    for (;;) {
      const top = levels[levels.length - 1];
      if (top.end <= target && !isOpenFork(levels.length - 2, top.lengthAt)) {
        if (levels.length === 1) return;
        levels.pop();
        continue;
      }
      const [tag, tagEnd] = varintAt(bytes, top.pos);
      const [length, valueAt] = varintAt(bytes, tagEnd);
      const fieldNumber = tag >>> 3;
      const wireType = tag & 7;
      if (!fieldNumber || wireType > BIT32 || tagEnd > target) return;
      const index = top.counts.get(fieldNumber) ?? 0;
      const isFork = isOpenFork(levels.length - 1, tagEnd);
      const fixedSize = wireType === BIT64 ? 8 : wireType === BIT32 ? 4 : 0;
      const end = wireType === LENGTH_DELIMITED ? valueAt + length : wireType === VARINT ? valueAt : tagEnd + fixedSize;
      if (tagEnd === target || isFork || end > target) {
        if (top.openGroups) return;
        const path = top.prefix + top.naming.label(fieldNumber, index);
        if (tagEnd === target) return path;
        if (!isFork && (wireType !== LENGTH_DELIMITED || end > top.end)) return;
        levels.push(
          level(top.naming.inside(fieldNumber), `${path}.`, tagEnd, isFork ? tagEnd + 1 : valueAt, isFork ? -1 : end),
        );
      } else {
        if (!top.openGroups) top.counts.set(fieldNumber, index + 1);
        if (wireType === START_GROUP) top.openGroups++;
        if (wireType === END_GROUP) top.openGroups--;
        top.pos = end;
      }
    }
  };
}
