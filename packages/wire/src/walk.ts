// From an offset to a path, by reading the bytes before it again.
import { BIT32, BIT64, END_GROUP, LENGTH_DELIMITED, START_GROUP, VARINT } from "./constants.ts";
import type { FieldNames } from "./field-names.ts";
import { varintAt } from "./varint.ts";

/** One message on the way down. */
interface Frame {
  names: FieldNames;
  /** The path so far, with its dot. */
  prefix: string;
  /** Where its length is. */
  lengthAt: number;
  /** Its first field that hasn't been counted. */
  pos: number;
  /** Undefined for a message that was entered while it was being written. */
  end: number | undefined;
  counts: Map<number, number>;
  openGroups: number;
}

/** Whether a writer has yet to fill in the length at `lengthAt`, of a message inside `depth` others. */
type IsOpen = (depth: number, lengthAt: number) => boolean;

/**
 * Finds the field whose tag ends at `target`: its path, and the names of the message around it.
 * Returns undefined if the bytes before it aren't a message.
 */
export type Walk = (bytes: Uint8Array, target: number, isOpen?: IsOpen) => [string, FieldNames] | undefined;

function frameOf(names: FieldNames, prefix: string, lengthAt: number, pos: number, end?: number): Frame {
  return { names, prefix, lengthAt, pos, end, counts: new Map(), openGroups: 0 };
}

/** Where the contents of the value at `at` start, if it has a length, and where it ends. */
function extentOf(bytes: Uint8Array, at: number, wireType: number): [start: number, end: number] {
  const [length, start] = varintAt(bytes, at);
  const fixedSize = wireType === BIT64 ? 8 : wireType === BIT32 ? 4 : 0;
  return [start, wireType === LENGTH_DELIMITED ? start + length : wireType === VARINT ? start : at + fixedSize];
}

function passOver(frame: Frame, fieldNumber: number, index: number, wireType: number, end: number): void {
  if (!frame.openGroups) frame.counts.set(fieldNumber, index + 1);
  if (wireType === START_GROUP) frame.openGroups++;
  if (wireType === END_GROUP) frame.openGroups--;
  frame.pos = end;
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
      const { names, end: frameEnd = 0 } = frame;
      if (frameEnd <= target && !isOpen?.(depth - 1, frame.lengthAt)) {
        if (!depth) return;
        frames.pop();
        continue;
      }
      const [tag, tagEnd] = varintAt(bytes, frame.pos);
      const fieldNumber = tag >>> 3;
      const wireType = tag & 7;
      if (!fieldNumber || wireType > BIT32 || tagEnd > target) return;
      const index = frame.counts.get(fieldNumber) ?? 0;
      const [start, end] = extentOf(bytes, tagEnd, wireType);
      const isBeingWritten = isOpen?.(depth, tagEnd);
      if (tagEnd < target && end <= target && !isBeingWritten) {
        passOver(frame, fieldNumber, index, wireType, end);
        continue;
      }
      if (frame.openGroups) return;
      const path = frame.prefix + names.label(fieldNumber, index);
      if (tagEnd === target) return [path, names];
      if (!isBeingWritten && (wireType !== LENGTH_DELIMITED || end > frameEnd)) return;
      const inner = frameOf(names.inside(fieldNumber), `${path}.`, tagEnd, tagEnd + 1);
      frames.push(isBeingWritten ? inner : { ...inner, pos: start, end });
    }
  };
}
