// From an offset to a path, by reading the bytes before it again.
import { BIT32, BIT64, END_GROUP, LENGTH_DELIMITED, MAX_PATH_DEPTH, START_GROUP, VARINT } from "./constants.ts";
import type { FieldNames } from "./field-names.ts";
import { varintAt, varintEnd } from "./varint.ts";

/** One message on the way down. */
interface Frame {
  names: FieldNames;
  /** The path so far, with its dot. */
  prefix: string;
  /** Where its length is. */
  lengthAt: number;
  /** Its first field that hasn't been counted. */
  pos: number;
  /** 0 for a message that was entered while it was being written. */
  end: number;
  counts: Map<number, number>;
  openGroups: number;
}

/** Whether a writer has yet to fill in the length at `lengthAt`, of a message inside `depth` others. */
type IsOpen = (depth: number, lengthAt: number) => boolean;

export interface Found {
  path: string;
  /** Of the message that holds the field. */
  around: FieldNames;
  field: { key: string } | undefined;
}

/** Finds the field whose tag ends at `target`. Returns undefined if it lies too deep, or the bytes before it aren't a message. */
export type Walk = (bytes: Uint8Array, target: number, isOpen?: IsOpen) => Found | undefined;

function frameOf(names: FieldNames, prefix: string, lengthAt: number, pos: number, end: number): Frame {
  return { names, prefix, lengthAt, pos, end, counts: new Map(), openGroups: 0 };
}

/** Each call goes on from where the last one stopped, so any number of faults take one pass over the message. */
export function createWalk(root: FieldNames, size: number): Walk {
  let frames: Frame[];
  let lastTarget = Infinity;
  return (bytes, target, isOpen) => {
    if (target < lastTarget) frames = [frameOf(root, "", 0, 0, size)];
    lastTarget = target;
    for (;;) {
      const depth = frames.length - 1;
      const frame = frames[depth];
      const { names, end: frameEnd } = frame;
      if (frameEnd <= target && !isOpen?.(depth - 1, frame.lengthAt)) {
        if (!depth) return;
        frames.pop();
        continue;
      }
      const tag = varintAt(bytes, frame.pos);
      const tagEnd = varintEnd;
      const fieldNumber = tag >>> 3;
      const wireType = tag & 7;
      if (!fieldNumber || wireType > BIT32 || tagEnd > target) return;
      const index = frame.counts.get(fieldNumber) || 0;
      const length = varintAt(bytes, tagEnd);
      const start = varintEnd;
      const fixedSize = wireType === BIT64 ? 8 : wireType === BIT32 ? 4 : 0;
      const end = wireType === LENGTH_DELIMITED ? start + length : wireType === VARINT ? start : tagEnd + fixedSize;
      const isBeingWritten = isOpen?.(depth, tagEnd);
      if (tagEnd < target && end <= target && !isBeingWritten) {
        if (!frame.openGroups) frame.counts.set(fieldNumber, index + 1);
        if (wireType === START_GROUP) frame.openGroups++;
        if (wireType === END_GROUP) frame.openGroups--;
        frame.pos = end;
        continue;
      }
      if (frame.openGroups) return;
      const path = frame.prefix + names.label(fieldNumber, index);
      if (tagEnd === target) return { path, around: names, field: names.field?.(fieldNumber) };
      if (depth >= MAX_PATH_DEPTH || (!isBeingWritten && (wireType !== LENGTH_DELIMITED || end > frameEnd))) return;
      const pos = isBeingWritten ? tagEnd + 1 : start;
      frames.push(frameOf(names.inside(fieldNumber), `${path}.`, tagEnd, pos, isBeingWritten ? 0 : end));
    }
  };
}
