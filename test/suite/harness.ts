// The suite runs on engines with no test runner, so it brings the little that it needs.
import { bufferCodec, pureJsCodec, recommendedCodec, textDecoderCodec, Utf8Error } from "protobuf-ts-codecs";
import { POLICIES } from "../support/reference.ts";

export const checks = [];

export function check(name, run) {
  checks.push({ name, run });
}

/**
 * All of `cases`, or on a slow engine in a quick run, one in `globalThis.sampleEvery` of them.
 * `turn` shifts the choice, so that a loop that is run many times still meets every case.
 */
export function sampled(cases, turn = 0) {
  const every = globalThis.sampleEvery ?? 1;
  return cases.filter((_, index) => (index + turn) % every === 0);
}

/** Reports the running check as skipped on this engine. */
export class Skip {
  constructor(reason) {
    this.reason = reason;
  }
}

function show(value) {
  const shown = JSON.stringify(value, (_, inner) => {
    if (ArrayBuffer.isView(inner)) return Array.from(inner.subarray(-60), (byte) => byte.toString(16)).join(" ");
    return typeof inner === "bigint" ? `${inner}n` : typeof inner === "string" ? inner.slice(-100) : inner;
  });
  return shown?.slice(0, 400);
}

function isSame(actual, expected) {
  if (typeof expected !== "object" || expected === null) return Object.is(actual, expected);
  if (typeof actual !== "object" || actual === null) return false;
  if (ArrayBuffer.isView(expected)) {
    for (let index = 0; index < expected.length; index++) if (actual[index] !== expected[index]) return false;
    return ArrayBuffer.isView(actual) && actual.length === expected.length;
  }
  if (Array.isArray(actual) !== Array.isArray(expected) || ArrayBuffer.isView(actual)) return false;
  const keys = Object.keys(expected);
  const matches = (key) => Object.getOwnPropertyDescriptor(actual, key) && isSame(actual[key], expected[key]);
  return Object.keys(actual).length === keys.length && keys.every(matches);
}

export function same(actual, expected, context = "") {
  if (!isSame(actual, expected)) throw new Error(`${context}: expected ${show(expected)}, got ${show(actual)}`);
}

/** Returns the error, which must have one of these names. */
export function thrownBy(run, names = ["Utf8Error"]) {
  try {
    run();
  } catch (error) {
    if (names.includes(error.name)) return error;
    throw error;
  }
  throw new Error(`Expected an error from ${run}`);
}

export function fails(run, type, message) {
  same(thrownBy(run, [type]).message, message);
}

/** The result, or `{ offset }` for a Utf8Error, as the reference gives them. */
export function outcome(run) {
  try {
    return run();
  } catch (error) {
    if (error instanceof Utf8Error) return { offset: error.offset };
    throw error;
  }
}

/** Goes by the engine's globals, so a codec that wrongly refuses to start fails the suite. */
export function codecFactories() {
  const factories = [pureJsCodec, recommendedCodec];
  // A stand-in is slow, and recommendedCodec already covers it.
  if (globalThis.TextDecoder && !globalThis.hasStandIns) factories.push(textDecoderCodec);
  if (globalThis.Buffer) factories.push(bufferCodec);
  return factories;
}

export function eachCodec(run, policies = POLICIES) {
  for (const factory of codecFactories()) {
    for (const invalid of policies) {
      try {
        run(factory({ invalid }), invalid, factory);
      } catch (error) {
        throw new Error(`${factory.name} under ${invalid}: ${error}`);
      }
    }
  }
}

/** Takes a buffer away from its views, or skips the check on an engine that has no way to. */
export function transfer(buffer) {
  if (buffer.transfer) buffer.transfer();
  else if (typeof structuredClone === "function") structuredClone(buffer, { transfer: [buffer] });
  else throw new Skip("no way to transfer an ArrayBuffer");
}
