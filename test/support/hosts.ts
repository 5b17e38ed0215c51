import { engineById } from "@protobuf-ts-codecs/engines";

/** Runs synchronous code with some globals replaced. */
export function withGlobals(replacements, run) {
  const saved = Object.keys(replacements).map((name) => [name, Object.getOwnPropertyDescriptor(globalThis, name)]);
  for (const [name, value] of Object.entries(replacements)) {
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
  }
  try {
    return run();
  } finally {
    for (const [name, descriptor] of saved) {
      if (descriptor) Object.defineProperty(globalThis, name, descriptor);
      else delete globalThis[name];
    }
  }
}

/** Skips a test for a missing program, or fails it where all that can be installed are required. */
export function skipUnlessRequired(message, context) {
  if (process.env.REQUIRE_ALL_ENGINES) throw new Error(message);
  context.skip(message);
}

/** Returns the engine, or ends the test with how to install it. */
export function needEngine(wanted, context) {
  const engine = typeof wanted === "string" ? engineById(wanted) : wanted;
  if (!engine.executable) {
    const message = `${engine.title} is not installed: ${engine.howToInstall}.`;
    if (engine.isSuppliedByHand) context.skip(message);
    skipUnlessRequired(message, context);
  }
  return engine;
}

/** What makes the library take the host for each engine. */
export const SIGNS = {
  hermes: { HermesInternal: { getRuntimeProperties: () => ({}) } },
  currentHermes: { HermesInternal: { getRuntimeProperties: () => ({ "Static Hermes": true }) } },
  bun: { Bun: { version: "1.5.0" } },
  deno: { Deno: { version: { deno: "2.9.6" } } },
};
