import { binaryReadOptions, binaryWriteOptions } from "@protobuf-ts/runtime";
import { assertBinaryOptions, definedOptions, READ_KEYS, WRITE_KEYS } from "./check-options.ts";
import type { AnyBinaryOptions } from "./create-binary-options.ts";
import { DEFAULTS, REPLACE_FACTORIES } from "./shared-symbols.ts";

/** The defaults that one call gave. */
type Layer = AnyBinaryOptions & { [REPLACE_FACTORIES]?(sum: AnyBinaryOptions): AnyBinaryOptions };

/** The runtime's own defaults, then each call that is still in force. */
function sharedLayers(): AnyBinaryOptions[] {
  const layers: AnyBinaryOptions[] = Reflect.get(binaryReadOptions, DEFAULTS) || [];
  if (!Reflect.set(binaryReadOptions, DEFAULTS, layers) || !Object.isExtensible(layers)) throw cannotSetDefaults();
  return layers;
}

function cannotSetDefaults(): Error {
  return new Error("This @protobuf-ts/runtime doesn't let its defaults be set. Use withBinaryOptions() instead.");
}

function effectiveDefaults(): AnyBinaryOptions {
  return { ...binaryReadOptions({}), ...binaryWriteOptions({}) };
}

/** Makes the layers the runtime's defaults, and returns whether that took. */
function applyLayers(layers: AnyBinaryOptions[]): boolean {
  const sum: Layer = Object.assign({}, ...layers);
  const wanted = { ...sum, ...sum[REPLACE_FACTORIES]?.(sum) };
  // With no argument these return the live defaults, which protobuf-ts doesn't promise.
  for (const key of READ_KEYS) Reflect.set(binaryReadOptions(), key, wanted[key]);
  for (const key of WRITE_KEYS) Reflect.set(binaryWriteOptions(), key, wanted[key]);
  const actual = effectiveDefaults();
  return [...READ_KEYS, ...WRITE_KEYS].every((key) => actual[key] === wanted[key]);
}

/** Returns the undo. A fallback goes under all other calls' layers, whenever those come. */
export function addLayer(layer: Layer, isFallback?: boolean): () => void {
  const layers = sharedLayers();
  if (layers.length <= 1) layers[0] = effectiveDefaults();
  const undo = (): void => {
    if (!layers.includes(layer)) return;
    layers.splice(layers.indexOf(layer), 1);
    applyLayers(layers);
  };
  layers.splice(isFallback ? 1 : layers.length, 0, layer);
  if (!applyLayers(layers)) {
    undo();
    throw cannotSetDefaults();
  }
  return undo;
}

/**
 * Makes `options` the default for every call through this copy of @protobuf-ts/runtime, `Any` and
 * servers included. A call's own options still win. Returns a function that undoes this call alone,
 * in any order and at most once. Throws, changing nothing, if the runtime's defaults can't be set.
 */
export function setDefaultBinaryOptions(options: AnyBinaryOptions): () => void {
  assertBinaryOptions(options);
  return addLayer(definedOptions(options, [...READ_KEYS, ...WRITE_KEYS]));
}
