/**
 * Returns any view of bytes as a Uint8Array. For writing, it refuses what stock does: a DataView, and the two
 * arrays of bigints. It goes by the tag, since `instanceof` fails across realms.
 */
export function asBytes(input: Uint8Array, isWriting?: boolean): Uint8Array {
  const kind: string = input?.[Symbol.toStringTag];
  const isUint8Array = kind === "Uint8Array";
  if (isUint8Array && input.length) return input;
  try {
    // A view that has lost its memory looks empty until it is used.
    if (isUint8Array) return input.copyWithin(0, 0);
    const bytes = ArrayBuffer.isView(input) && viewOf(input, 0, input.byteLength);
    if (bytes && !(isWriting && (kind.includes("Data") || kind.includes("Big")))) return bytes;
  } catch {
    throw new TypeError("The bytes are gone: their ArrayBuffer was transferred (detached) or shrunk");
  }
  throw new TypeError(`Expected a Uint8Array, got ${{}.toString.call(input)}`);
}

/** Like `subarray`, but a plain array even for a Buffer, and a third of the cost on Hermes. */
export function viewOf(bytes: Uint8Array, start: number, end: number): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start);
}

export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/** Where a chunk can end, at `cut` or just before it, without parting a sequence or a subpart. */
export function boundaryNear(bytes: Uint8Array, cut: number): number {
  for (let at = cut; at > cut - 4; at--) if (!isContinuation(bytes[at])) return at;
  return cut;
}
