import { binaryReadOptions, binaryWriteOptions } from "@protobuf-ts/runtime";
import { assertBinaryOptions, definedOptions, READ_KEYS, WRITE_KEYS } from "./check-options.ts";
import type { AnyBinaryOptions } from "./create-binary-options.ts";

/** The runtime's own defaults, then each call that is still in force. */
let layers: AnyBinaryOptions[] = [];

function effectiveDefaults(): AnyBinaryOptions {
  return { ...binaryReadOptions({}), ...binaryWriteOptions({}) };
}

/** Makes the layers the runtime's defaults, and returns whether that took. */
function applyLayers(): boolean {
  const wanted: AnyBinaryOptions = Object.assign({}, ...layers);
  // With no argument these return the live defaults, which protobuf-ts doesn't promise.
  for (const key of READ_KEYS) Reflect.set(binaryReadOptions(), key, wanted[key]);
  for (const key of WRITE_KEYS) Reflect.set(binaryWriteOptions(), key, wanted[key]);
  const actual = effectiveDefaults();
  return [...READ_KEYS, ...WRITE_KEYS].every((key) => actual[key] === wanted[key]);
}

/**
 * Makes `options` the default for every call through this copy of @protobuf-ts/runtime, `Any` and
 * servers included. A call's own options still win. Returns a function that undoes this call alone,
 * in any order and at most once. Throws, changing nothing, if the runtime's defaults can't be set.
 */
export function setDefaultBinaryOptions(options: AnyBinaryOptions): () => void {
  assertBinaryOptions(options);
  if (layers.length <= 1) layers = [effectiveDefaults()];
  const layer = definedOptions(options, [...READ_KEYS, ...WRITE_KEYS]);
  const undo = (): void => {
    if (!layers.includes(layer)) return;
    layers = layers.filter((other) => other !== layer);
    applyLayers();
  };
  layers.push(layer);
  if (!applyLayers()) {
    undo();
    throw new Error("This @protobuf-ts/runtime doesn't let its defaults be set. Use withBinaryOptions() instead.");
  }
  return undo;
}
