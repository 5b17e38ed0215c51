// All that we ask of the host, declared here so that the library needs no DOM or Node typings.
// Everything is reached through `globalThis`, so no bundler looks for a Node module or adds a shim.

export interface HostDecoder {
  decode(bytes: Uint8Array): string;
}

export interface HostEncoder {
  encodeInto(text: string, target: Uint8Array): { read: number; written: number };
}

interface HostBuffer {
  from(text: string, encoding: string): Uint8Array;
  prototype: {
    utf8Slice(this: Uint8Array, start: number, end: number): string;
    ucs2Slice(this: Uint8Array, start: number, end: number): string;
    utf8Write(this: Uint8Array, text: string, offset: number, length: number): number;
  };
}

interface BufferModule {
  isAscii(bytes: Uint8Array): boolean;
  transcode(bytes: Uint8Array, from: string, to: string): Uint8Array & { toString(encoding: string): string };
}

interface Host {
  TextDecoder?: new (label: string, options: { ignoreBOM: boolean }) => HostDecoder;
  TextEncoder?: new () => HostEncoder;
  Buffer?: HostBuffer;
  process?: { versions?: { node?: string }; getBuiltinModule?(id: string): Partial<BufferModule> | undefined };
  navigator?: { userAgent?: string };
  HermesInternal?: unknown;
  Bun?: unknown;
  Deno?: unknown;
  /** Only Firefox has it. */
  InternalError?: unknown;
}

export type EngineName = "node" | "node22.7" | "node24" | "bun" | "deno" | "workerd" | "hermes" | "firefox" | "other";

export function host(): Host {
  return globalThis as Host;
}

export function engineName(): EngineName {
  const { HermesInternal, Bun, Deno, InternalError, navigator, process } = host();
  if (HermesInternal) return "hermes";
  // These three claim a Node version as well.
  if (Bun) return "bun";
  if (Deno) return "deno";
  if (navigator?.userAgent === "Cloudflare-Workers") return "workerd";
  const node = process?.versions?.node;
  if (node) return node === "22.7.0" ? "node22.7" : node < "24" ? "node" : "node24";
  return InternalError ? "firefox" : "other";
}

/** Whether a global is the engine's own, and so likely to beat our loops. Expo, for one, installs a polyfill. */
export function hasBuiltIn(api: "TextDecoder" | "TextEncoder"): boolean {
  // Node and Deno wrap their native code in JavaScript classes.
  return /node|deno/.test(engineName()) || /native code/.test(`${host()[api]}`);
}

/** `node:buffer`, where the host lends it without an import and was built with ICU. */
export function bufferModule(): BufferModule | undefined {
  const module = host().process?.getBuiltinModule?.("buffer");
  return module?.transcode ? (module as BufferModule) : undefined;
}
