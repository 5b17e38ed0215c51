// One huge call in a process of its own, so that the process's peak memory is that call's.
import { Strings } from "@protobuf-ts-codecs/codegen/speed-bigint/strings.ts";
import {
  type BadText,
  binaryOptions,
  type CodecOptions,
  createBinaryOptions,
  installCodecs,
  mixedTextFallback,
  recommendedCodec,
  tables,
  windows1252Codec,
} from "protobuf-ts-codecs";
import { touchers } from "../contenders/touch.ts";
import type { Direction } from "../guest/contract.ts";

export type GrowthInput =
  | "ASCII"
  | "CJK"
  | `bad bytes, ${"replace" | "preserve" | "Windows-1252" | "mixed"}`
  | "small strings"
  | "small strings, installed"
  | "every string bad, installed"
  | "every string heard, installed"
  | "90 deep"
  | "small strings, tables";

export interface GrowthCase {
  input: GrowthInput;
  direction: Direction;
  bytes: number;
  isStock: boolean;
}

export interface GrowthReport {
  milliseconds: number;
  heldMb?: number;
}

declare const growthCase: GrowthCase;
declare const gc: (() => void) | undefined;

const DEPTH = 90;
/** On the wire: a tag, a length and eight letters. */
const SMALL_STRING_BYTES = 10;
const { input, direction, isStock } = growthCase;
const depth = input === "90 deep" ? DEPTH : 0;
const ALL_BAD: Partial<Record<GrowthInput, CodecOptions>> = {
  "bad bytes, replace": { invalid: "replace" },
  "bad bytes, preserve": { invalid: "preserve" },
  "bad bytes, Windows-1252": { fallback: windows1252Codec() },
  "bad bytes, mixed": { fallback: mixedTextFallback() },
};
const isAllBad = input in ALL_BAD;
const isReporting = input === "every string heard, installed";
const isInstalled = /installed|tables/.test(input);
const isEachBad = input.startsWith("every string");
const isList = input === "small strings" || isInstalled;
let pathsHeard = 0;
const onBadText = ({ path }: BadText): void => {
  if (path) pathsHeard++;
};
const codecOptions: CodecOptions | undefined = isEachBad ? { invalid: "preserve" } : ALL_BAD[input];
const codec = codecOptions && recommendedCodec(codecOptions);
if (isInstalled && !isStock)
  installCodecs({ codec, onBadText: isReporting ? onBadText : undefined, tables: input.endsWith("tables") && tables });
const options = isStock || isInstalled ? undefined : codec ? createBinaryOptions(codec) : binaryOptions;
const piece = isAllBad ? "\udcff" : input === "CJK" ? "語" : "a";
const pieceBytes = isAllBad ? [0xff] : input === "CJK" ? [0xe8, 0xaa, 0x9e] : [0x61];

function prefix(tag: number, length: number): number[] {
  const bytes = [tag];
  for (; length > 0x7f; length >>>= 7) bytes.push(length | 0x80);
  return [...bytes, length];
}

/** Builds the wire data in place, so that no temporary copy sets the peak. */
function buildWire(size: number): Uint8Array {
  const pattern = isList ? [0x1a, 8, 97, 98, 99, 100, 101, 102, 103, isEachBad ? 0xff : 104] : pieceBytes;
  const length = size - (size % pattern.length);
  let header = isList ? [] : prefix(0x0a, length);
  for (let level = 0; level < depth; level++) header = [...prefix(0x42, header.length + length), ...header];
  const wire = new Uint8Array(header.length + length);
  wire.set([...header, ...pattern]);
  const body = wire.subarray(header.length, wire.length);
  for (let filled = pattern.length; filled < length; filled *= 2) {
    body.set(body.subarray(0, Math.min(filled, length - filled)), filled);
  }
  return wire;
}

function buildMessage(size: number): Strings {
  let message = Strings.create();
  if (isList) {
    message.list = Array.from({ length: size / SMALL_STRING_BYTES }, (_, index) =>
      isEachBad ? `${1e6 + index}\udcff` : String(1e7 + index),
    );
  } else {
    message.singular = piece.repeat(size / pieceBytes.length);
    touchers.string(message.singular as never);
  }
  for (let level = 0; level < depth; level++) message = Object.assign(Strings.create(), { nested: message });
  return message;
}

/** Returns the call to time, which checks its own result. */
function prepare(size: number): () => boolean {
  if (direction === "encode") {
    const message = buildMessage(size);
    return () => Strings.toBinary(message, options).length >= size - 2;
  }
  const wire = buildWire(size);
  return () => {
    let message = Strings.fromBinary(wire, options);
    while (message.nested) message = message.nested;
    const { list } = message;
    if (isList)
      return list.length === size / SMALL_STRING_BYTES && list[list.length - 1].endsWith("\udcff") === isEachBad;
    return (
      touchers.string(message.singular as never) > 0 && message.singular.length === Math.floor(size / pieceBytes.length)
    );
  };
}

function time(size: number): number {
  const call = prepare(size);
  const now = typeof performance === "undefined" ? Date.now : () => performance.now();
  const start = now();
  pathsHeard = 0;
  if (!call() || pathsHeard !== (isReporting ? size / SMALL_STRING_BYTES : 0))
    throw new Error(`Wrong result for ${input}`);
  return now() - start;
}

function heldMb(): number | undefined {
  // Metro gives Hermes a `process` with nothing in it.
  if (!process.memoryUsage) return undefined;
  // The first pass only marks array buffers as free.
  gc?.();
  gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

// Warms up the code, on inputs too small to warm up the memory.
for (let pass = 0; pass < 20; pass++) time(10_000);
const heldBefore = heldMb();
const milliseconds = time(growthCase.bytes);
const heldAfter = heldMb();
report({ milliseconds, heldMb: heldAfter && heldBefore && Math.max(0, heldAfter - heldBefore) });
