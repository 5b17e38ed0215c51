// The forms in which people capture messages. Each returns undefined for bytes that aren't of its
// kind, and throws for bytes that are but are damaged.
import { gunzipSync, unzipSync } from "node:zlib";
import { binaryOptions } from "protobuf-ts-codecs";
import { fromBase64, fromHex } from "./text-formats.ts";
import { textOf } from "./user-file.ts";

const FRAME_HEADER_BYTES = 5;
const COMPRESSED_FLAG = 0x01;
const TRAILERS_FLAG = 0x80;

function fromGzip(bytes: Buffer): Buffer | undefined {
  return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : undefined;
}

function inflateFrame(payload: Buffer): Buffer {
  try {
    return unzipSync(payload);
  } catch {
    throw new Error("a frame is compressed, but not as whole gzip or deflate data");
  }
}

function grpcFrames(bytes: Buffer): Buffer[] | undefined {
  const isFlags = (byte: number): boolean => (byte & ~(COMPRESSED_FLAG | TRAILERS_FLAG)) === 0;
  if (bytes.length < FRAME_HEADER_BYTES || !isFlags(bytes[0])) return undefined;
  const messages: Buffer[] = [];
  for (let at = 0; at < bytes.length; ) {
    const start = at + FRAME_HEADER_BYTES;
    const end = start > bytes.length ? Infinity : start + bytes.readUInt32BE(at + 1);
    if (!isFlags(bytes[at])) throw new Error(`no frame starts at offset ${at}`);
    if (end > bytes.length) throw new Error(`the frame at offset ${at} is cut short`);
    const payload = bytes.subarray(start, end);
    if (!(bytes[at] & TRAILERS_FLAG)) messages.push(bytes[at] & COMPRESSED_FLAG ? inflateFrame(payload) : payload);
    at = end;
  }
  return messages;
}

function delimitedMessages(bytes: Buffer): Uint8Array[] {
  const reader = binaryOptions.readerFactory(bytes);
  const messages: Uint8Array[] = [];
  while (reader.pos < reader.len) messages.push(reader.bytes());
  return messages;
}

/** What may be wrapped around the messages, in any order. */
export const WRAPPERS: Record<string, (bytes: Buffer) => Buffer | undefined> = {
  gzip: fromGzip,
  hex: (bytes) => fromHex(textOf(bytes)),
  base64: (bytes) => fromBase64(textOf(bytes)),
};

/** How the messages themselves are set apart. `grpc` covers gRPC-web. */
export const FRAMINGS: Record<string, (bytes: Buffer) => Uint8Array[] | undefined> = {
  binary: (bytes) => [bytes],
  grpc: grpcFrames,
  delimited: delimitedMessages,
};

/** Hex or base64 in which each line is read by itself. */
export const LINES = "lines";
/** The other reading of such a file, for `--format` to choose: its lines are one text. */
export const WRAPPED = "wrapped";

export const FORMATS: string[] = [...Object.keys(WRAPPERS), ...Object.keys(FRAMINGS), LINES, WRAPPED];
