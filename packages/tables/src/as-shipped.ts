// Whether a function is the one that protobuf-ts shipped. Apps wrap those that a table goes around, to redact, validate,
// trace and mock. Each is known by its look when first seen, and by its identity from then on.

// biome-ignore lint/suspicious/noExplicitAny: any object's properties, private ones too
export type Holder = Record<string, any>;
/** How many parameters each method declares. No minifier or transpiler changes that. */
export type ParameterCounts = Record<string, number>;

export function owns(holder: object, key: string): boolean {
  return Object.getOwnPropertyDescriptor(holder, key) !== undefined;
}

export function isEnumerable(holder: object, key: string): boolean {
  return {}.propertyIsEnumerable.call(holder, key);
}

/** A bundler may add a few characters to a name, and a minifier cuts it to two, or leaves Babel's "value". */
function namingOf(holder: Holder, key: string): string | undefined {
  const name = `${holder[key].name}`;
  if (name.includes(key) && name.length <= key.length + 3) return "its key";
  // Methods have no name only in a class that was lowered to assignments, which are enumerable.
  if (name === "") return isEnumerable(holder, key) ? "none" : undefined;
  return name === "value" ? name : name.length <= 2 ? "short" : undefined;
}

/** A Proxy does, on every engine, and a shipped method never does. */
function printsAsNative(method: object): boolean {
  return /\[native code\]\s*\}\s*$/.test(Function.prototype.toString.call(method));
}

/** Its own keys show a `prototype`, which a native method lacks, and whatever a spy keeps on itself. */
function lookOf(holder: Holder, key: string): string | undefined {
  const method = Object.getOwnPropertyDescriptor(holder, key)?.value;
  const naming =
    typeof method === "function" && key !== "constructor" && !printsAsNative(method)
      ? namingOf(holder, key)
      : undefined;
  return naming && `${naming}: ${Reflect.ownKeys(method).map(String).sort()}`;
}

function looksShipped(holder: Holder, key: string, parameters: number): boolean {
  const look = lookOf(holder, key);
  if (!look || holder[key].length !== parameters) return false;
  const isNativeClass = owns(holder, "constructor") && `${holder.constructor}`.startsWith("class");
  if (isNativeClass && (owns(holder[key], "prototype") || isEnumerable(holder, key))) return false;
  const siblings = Object.getOwnPropertyNames(holder).flatMap((sibling) => lookOf(holder, sibling) || []);
  return siblings.filter((sibling) => sibling === look).length * 2 > siblings.length;
}

let seen: WeakMap<object, Holder> | undefined;

/** The function that `holder` was shipped with. Undefined until it has been seen to hold one that looks so. */
export function shippedMethod(holder: object, key: string, parameters: number): unknown {
  seen ||= new WeakMap();
  const methods = seen.get(holder) || Object.create(null);
  seen.set(holder, methods);
  if (!methods[key] && looksShipped(holder, key, parameters)) methods[key] = (holder as Holder)[key];
  return methods[key];
}

/** The first of `methods` that `object` doesn't have as `holder` was shipped with it. Each gets seen. */
export function firstReplaced(object: Holder, holder: object, methods: ParameterCounts): string | undefined {
  return Object.keys(methods).filter((key) => object[key] !== shippedMethod(holder, key, methods[key]))[0];
}
