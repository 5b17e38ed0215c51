// What tinybench expects of a host, for Hermes and jsc. The bundler puts these in place of the globals.
const host = globalThis as { performance?: { now(): number } };

export const performance: { now(): number } = host.performance ?? { now: Date.now };

export class Event {}

export class EventTarget {
  addEventListener(): void {}
  dispatchEvent(): void {}
}
