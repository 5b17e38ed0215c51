// Generated code assigns each map entry, which for the key "__proto__" drops it or sets the map's
// prototype. So it gets a stand-in for that key, and the finished message gets the key back.

import { isObject, type Properties } from "./fields.ts";

/** No message can hold it: its lone surrogate is no UTF-8, and for the codecs that read one, the rest is random. */
let standIn = "";
let count = 0;

function randomText(): string {
  try {
    return `${Math.random()} ${Math.random()}`;
  } catch {
    // A SES Compartment refuses `Math.random`.
    return "";
  }
}

export function standInForProtoKey(): string {
  standIn ||= `__proto__ \ud800 ${randomText()}`;
  count++;
  return standIn;
}

/** Changes whenever a stand-in is given out, so that other messages need no search. */
export function standInCount(): number {
  return count;
}

/** Sets the keys from the stand-in on again, so that their order stays. */
function renameKey(map: Properties, keys: string[]): void {
  for (const key of keys.slice(keys.indexOf(standIn))) {
    const value = map[key];
    delete map[key];
    const name = key === standIn ? "__proto__" : key;
    Object.defineProperty(map, name, { value, writable: true, enumerable: true, configurable: true });
  }
}

/** Goes by the objects and not by the type, since a type written by hand may have put the stand-in anywhere. */
export function restoreProtoKeys(message: object): void {
  const objects = new Set<unknown>([message]);
  // A Set's loop also visits what is added during it.
  objects.forEach((object) => {
    const properties = object as Properties;
    const keys = Object.keys(properties);
    for (const key of keys) {
      const value = properties[key];
      if (value === standIn) properties[key] = "__proto__";
      else if (isObject(value) && !ArrayBuffer.isView(value)) objects.add(value);
    }
    if (keys.includes(standIn)) renameKey(properties, keys);
  });
}
