// The app has promised that the functions which a table goes around are as their makers wrote them. Each is taken to be
// so when first seen, and is known by its identity from then on, so a later spy or wrapper is noticed.

// biome-ignore lint/suspicious/noExplicitAny: any object's properties, private ones too
export type Holder = Record<string, any>;

let seen: WeakMap<object, Holder> | undefined;

/** The values of the holder's own properties, when it was first seen. */
export function firstSeen(holder: object): Holder {
  seen ||= new WeakMap();
  if (!seen.has(holder)) {
    const entries = Object.entries(Object.getOwnPropertyDescriptors(holder));
    seen.set(holder, Object.fromEntries(entries.map(([key, { value }]) => [key, value])));
  }
  return seen.get(holder) as Holder;
}

/** The first of `keys` that `object` doesn't have as `holder` first had it. */
export function firstReplaced(object: Holder, holder: object, keys: string[]): string | undefined {
  return keys.find((key) => object[key] !== firstSeen(holder)[key]);
}
