// What tinybench expects of a host, for Hermes and jsc. None of it is timed.
const host = globalThis as Record<string, unknown>;
const preciseSeconds = host.preciseTime as (() => number) | undefined;

host.performance ??= { now: preciseSeconds ? () => preciseSeconds() * 1000 : Date.now };
host.Event ??= class {};
host.EventTarget ??= class {
  addEventListener(): void {}
  dispatchEvent(): void {}
};
