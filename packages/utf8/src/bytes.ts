/** Returns any view of bytes as a Uint8Array. It goes by the tag, since `instanceof` fails across realms. */
export function asBytes(input: Uint8Array): Uint8Array {
  if (input?.[Symbol.toStringTag] === "Uint8Array") return input;
  if (ArrayBuffer.isView(input)) return viewOf(input, 0, input.byteLength);
  throw new TypeError(`Expected a Uint8Array, got ${{}.toString.call(input)}`);
}

/** Like `subarray`, but a plain array even for a Buffer, and a third of the cost on Hermes. */
export function viewOf(bytes: Uint8Array, start: number, end: number): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start);
}
