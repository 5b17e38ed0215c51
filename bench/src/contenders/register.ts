// Bundled into each contender, so that no two share a call site.

import type { InvalidPolicy } from "protobuf-ts-codecs";
import type { Jobs, Reading, Shape, Workload } from "../guest/contract.ts";
import { fromBase64 } from "./base64.ts";
import { digestOf, touchers } from "./touch.ts";

/** One library's way with one message type. */
// biome-ignore lint/suspicious/noExplicitAny: each library has message types of its own
export interface Adapter<Message = any> {
  decode(bytes: Uint8Array): Message;
  encode(message: Message): Uint8Array;
  /** Converts the input, outside the timing, where the library is faster on another kind of array. */
  adoptInput?(bytes: Uint8Array): Uint8Array;
  /** Makes a message from plain data, where the library needs more than that. */
  create?(value: never): Message;
  /** Set where the library drops fields that hold their default, and so can't give the input's bytes back. */
  dropsDefaults?: boolean;
}

export type Adapters = Partial<Record<Shape, Adapter>>;

export interface Entry {
  adapters: Adapters;
  check?(): void;
  recommended?: string;
  invalid?: InvalidPolicy;
}

function contains(actual: unknown, expected: unknown): boolean {
  if (typeof expected !== "object" || expected === null) return actual === expected;
  if (Array.isArray(expected) && (actual as unknown[]).length !== expected.length) return false;
  return Object.entries(expected).every(([key, value]) => contains((actual as Record<string, unknown>)[key], value));
}

function sameBytes(left: Uint8Array, right: Uint8Array): boolean {
  return left.length === right.length && left.every((byte, index) => byte === right[index]);
}

export function prepare(adapter: Adapter, workload: Workload): Jobs {
  const payloads = workload.payloads.map(fromBase64).map((bytes) => adapter.adoptInput?.(bytes) ?? bytes);
  // V8 moves a site's objects to the old heap if its first ones all survive, as those kept below would.
  for (let pass = 0; pass < 2; pass++) for (const bytes of payloads) adapter.decode(bytes);
  const decoded = payloads.map((bytes) => adapter.decode(bytes));
  // Plain data where there is some, so that every library encodes the very same strings.
  const messages = workload.values?.map((value) => adapter.create?.(value as never) ?? value) ?? decoded;
  const encoded = messages.map((message) => adapter.encode(message));

  const holdsTheText = (results: unknown[]): boolean =>
    contains(results, workload.values ?? {}) && contains(digestOf(results), workload.digest ?? {});
  if (workload.direction !== "encode" && !holdsTheText(decoded)) throw new Error(`decodes ${workload.name} wrongly`);
  const encodesRight = adapter.dropsDefaults
    ? holdsTheText(encoded.map((bytes) => adapter.decode(bytes)))
    : encoded.every((bytes, index) => sameBytes(bytes, fromBase64((workload.canonical ?? workload.payloads)[index])));
  if (!encodesRight) throw new Error(`encodes ${workload.name} wrongly`);

  const touch = touchers[workload.shape] as (message: unknown) => number;
  return {
    decode() {
      let sum = 0;
      for (let index = 0; index < payloads.length; index++) sum += touch(adapter.decode(payloads[index]));
      return sum;
    },
    encode() {
      let sum = 0;
      for (let index = 0; index < messages.length; index++) sum += adapter.encode(messages[index]).length;
      return sum;
    },
  };
}

/** Registers a contender, which may need something of the engine. Only a "missing or broken" error excuses it. */
export function registerIfAvailable(name: string, createEntry: () => Entry, reading: Reading = "replace"): void {
  try {
    const { adapters, ...rest } = createEntry();
    const prepareFor = (workload: Workload): Jobs =>
      prepare(adapters[workload.shape] as Adapter, workload.readings?.[reading] ?? workload);
    contenders[name] = { ...rest, prepare: prepareFor };
  } catch (error) {
    if (!String(error).includes("missing or broken")) throw error;
    contenders[name] = { unavailable: (error as Error).message };
  }
}

export function register(name: string, adapters: Adapters): void {
  registerIfAvailable(name, () => ({ adapters }));
}
