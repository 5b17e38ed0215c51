// Wire data put together by hand, with no writer involved.
import { referenceEncode } from "./reference.ts";

export function hex(text) {
  return new Uint8Array((text.match(/[0-9a-f]{2}/g) ?? []).map((pair) => Number.parseInt(pair, 16)));
}

export function utf8(text) {
  return referenceEncode(text, "wtf8");
}

export function concat(...parts) {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

export function varint(value) {
  return value < 128 ? [value] : [128 + (value % 128), ...varint(Math.floor(value / 128))];
}

/** A length-delimited field. */
export function field(number, ...parts) {
  const body = concat(...parts);
  return concat(varint(number * 8 + 2), varint(body.length), body);
}

export function range(from, to) {
  return Array.from({ length: to - from + 1 }, (_, index) => from + index);
}

/** `inner` inside that field, `depth` times over, with `before` in front at each level. It takes linear time. */
export function nestedIn(number, depth, inner, before = []) {
  const heads = [];
  let size = inner.length;
  for (let level = 0; level < depth; level++) {
    heads.push([...before, ...varint(number * 8 + 2), ...varint(size)]);
    size += heads[level].length;
  }
  const wire = new Uint8Array(size);
  let at = 0;
  while (heads.length > 0) for (const byte of heads.pop()) wire[at++] = byte;
  wire.set(inner, at);
  return wire;
}
