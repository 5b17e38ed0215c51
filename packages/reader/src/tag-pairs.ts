import type { WireType } from "@protobuf-ts/runtime";
import { currentTuning } from "@protobuf-ts-codecs/utf8/internal";
import { BIT32 } from "@protobuf-ts-codecs/wire";

export type TagPair = [fieldNumber: number, wireType: WireType];

/**
 * By byte, what `tag()` returns for each legal one-byte tag, where sharing pairs is cheaper than
 * making them. They are frozen, so that no caller can change them for the next.
 */
export function sharedTagPairs(): TagPair[] | false {
  if (!currentTuning().sharePairs) return false;
  const pairs: TagPair[] = [];
  for (let tag = 8; tag < 0x80; tag++)
    if ((tag & 7) <= BIT32) pairs[tag] = Object.freeze([tag >> 3, tag & 7]) as TagPair;
  return pairs;
}
