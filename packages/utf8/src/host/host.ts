// All that we ask of the host, declared here so that the library needs no DOM or Node typings.
// Everything is reached through `globalThis`, so no bundler looks for a Node module or adds a shim.
import { attempt } from "../text/attempt.ts";

export interface HostDecoder {
  decode(bytes: Uint8Array): string;
}

export interface HostEncoder {
  encodeInto(text: string, target: Uint8Array): { read: number; written: number };
}

export interface RangeMethods {
  utf8Slice(this: Uint8Array, start: number, end: number): string;
  ucs2Slice(this: Uint8Array, start: number, end: number): string;
  utf8Write(this: Uint8Array, text: string, offset: number, length: number): number;
}

interface HostBuffer {
  from(
    source: string | ArrayBufferLike,
    encodingOrOffset: string | number,
    length?: number,
  ): Uint8Array & { toString(encoding: string): string; write(text: string): number };
  byteLength?(text: string): number;
  prototype: RangeMethods & { latin1Slice: RangeMethods["utf8Slice"] };
}

export interface BufferModule {
  Buffer?: HostBuffer;
  isAscii(bytes: Uint8Array): boolean;
  isUtf8(bytes: Uint8Array): boolean;
  transcode(bytes: Uint8Array, from: string, to: string): Uint8Array & { toString(encoding: string): string };
}

/** Any of these may be missing or of another shape, so every use is inside `attempt`. */
interface Host {
  TextDecoder: new (label: string, options?: { fatal: boolean; ignoreBOM: boolean }) => HostDecoder;
  TextEncoder: new () => HostEncoder;
  Buffer: HostBuffer;
  escape(text: string): string;
  decodeURIComponent(text: string): string;
  process?: { versions?: { node?: string }; getBuiltinModule?(id: string): Partial<BufferModule> | undefined };
  navigator?: { userAgent?: string };
  HermesInternal?: { getRuntimeProperties(): Record<string, unknown> };
  Bun?: { version?: unknown };
  Deno?: { version?: { deno?: unknown } };
  /** Only Firefox has it. */
  InternalError?: unknown;
}

export type EngineName =
  "node" | "node22.7" | "node24" | "bun" | "deno" | "workerd" | "hermes" | "firefox" | "webkit" | "other";

export function host(): Host {
  return globalThis as unknown as Host;
}

function detectEngine(): EngineName {
  const { HermesInternal, Bun, Deno, InternalError, navigator, process } = host();
  if (HermesInternal?.getRuntimeProperties) return "hermes";
  // These three claim a Node version as well.
  if (typeof Bun?.version === "string") return "bun";
  if (Object(Deno?.version).deno) return "deno";
  if (navigator?.userAgent === "Cloudflare-Workers") return "workerd";
  const node = Object(process?.versions).node;
  if (node) return node === "22.7.0" ? "node22.7" : Number.parseFloat(node) < 24 ? "node" : "node24";
  // Only JavaScriptCore gives an error a `line`, in a worker too.
  return typeof InternalError === "function" ? "firefox" : "line" in Error() ? "webkit" : "other";
}

export function engineName(): EngineName {
  return attempt(detectEngine) || "other";
}

export function isNative(global: keyof Host): boolean {
  return attempt(() => `${host()[global]}`.includes("native code"));
}

/** Node, Deno and workerd wrap native code in JavaScript classes. These symbols mark those, also where a sandbox is lent them. */
const HOST_MARKS = ["nodejs.util.inspect.custom", "Deno.privateCustomInspect", "cloudflare:internal-class"];

/** Whether a global is the host's own, and so likely to beat our loops. Expo, for one, installs a polyfill. */
export function hasBuiltIn(api: "TextDecoder" | "TextEncoder"): boolean {
  return isNative(api) || attempt(() => HOST_MARKS.some((mark) => Symbol.for(mark) in host()[api].prototype));
}

/** It tells the generations of Hermes apart, and no app changes it. 0 on other engines. */
export function hermesBytecodeVersion(): number {
  return Number(attempt(() => host().HermesInternal?.getRuntimeProperties()["Bytecode Version"])) || 0;
}

/** `node:buffer`, where the host lends it without an import and was built with ICU. */
export function bufferModule(): BufferModule | undefined {
  // A copy, so that what is probed is what runs. A sandbox may make the call throw.
  const module = attempt(() => ({ ...host().process?.getBuiltinModule?.("buffer") })) || {};
  return module.transcode ? (module as BufferModule) : undefined;
}
