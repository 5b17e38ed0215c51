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
  // The objects on the way down. Only such a type makes a cycle, and after one is met none is forgotten.
  const met = new Set<unknown>();
  let hasCycle = false;
  // A stack of our own, so that no nesting overflows the engine's.
  const frames: { holder: Properties; keys: string[] | undefined; left: number }[] = [];
  const enter = (holder: Properties): void => {
    const keys = Array.isArray(holder) ? undefined : Object.keys(holder);
    // A list that starts with a number or a flag holds nothing else.
    if (!keys && /^(number|bigint|boolean)/.test(typeof holder[0])) return;
    met.add(holder);
    frames.push({ holder, keys, left: (keys ?? holder).length as number });
  };
  enter(message as Properties);
  while (frames.length > 0) {
    const frame = frames[frames.length - 1];
    const { holder, keys } = frame;
    if (--frame.left < 0) {
      frames.pop();
      if (!hasCycle) met.delete(holder);
      if (keys?.includes(standIn)) renameKey(holder, keys);
      continue;
    }
    const key = keys ? keys[frame.left] : frame.left;
    const value = holder[key];
    if (value === standIn) holder[key] = "__proto__";
    else if (met.has(value)) hasCycle = true;
    else if (isObject(value) && !ArrayBuffer.isView(value)) enter(value);
  }
}
