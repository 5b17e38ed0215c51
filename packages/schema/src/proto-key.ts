// Generated code assigns each map entry, which for the key "__proto__" drops it or sets the map's
// prototype. So it gets a stand-in for that key, and the finished message gets the key back.

import { MESSAGE_TYPE } from "@protobuf-ts/runtime";
import { attempt } from "@protobuf-ts-codecs/utf8/internal";
import { defineProtoKey } from "@protobuf-ts-codecs/wire";
import { isObject, type Properties } from "./fields.ts";

/** No message can hold it: its lone surrogate is no UTF-8, and for the codecs that read one, the rest is random. */
let standIn = "";
/** That rest, which is still there in a copy that was escaped or put in another case. */
let digits: string;

/** Each build has its own, so a call goes by those of its type's `Scope`. */
export const standIns = {
  /** How many are out, so that other messages need no search. */
  count: 0,
  /** Set while the key is read as stock reads it. */
  areOff: false,
  /** Puts the key back. False, with the job half done, where a wrapper has frozen or copied a stand-in. */
  restore: (message: object): boolean => attempt(() => restoreIn(message)),
};

export function standInForProtoKey(): string {
  if (standIns.areOff) return "__proto__";
  // A sandbox may refuse `Math.random`, and a test may have made it constant.
  digits ||= `${attempt(() => `${Math.random()}${Math.random()}`) || 0}${Math.PI}${Math.E}`;
  standIn ||= `__proto__ \ud800 ${digits}`;
  standIns.count++;
  return standIn;
}

/** Sets the keys from the stand-in on again, so that their order stays. It throws for a map that takes no new key. */
function renameKey(map: Properties, keys: string[]): void {
  for (const key of keys.slice(keys.indexOf(standIn))) {
    const value = map[key];
    delete map[key];
    // By the value's own type, since the reader knows no map behind a header or where wire types are wrong.
    if (key === standIn) defineProtoKey(map, value, Object(value)[MESSAGE_TYPE]);
    else Object.defineProperty(map, key, { value, writable: true, enumerable: true, configurable: true });
  }
}

function holdsStandIn(value: unknown): boolean {
  return typeof value === "string" && value.includes(digits);
}

/** What a Map or a Set holds, as properties. They are frozen, since setting one would change nothing in it. */
function contentsOf(collection: Map<unknown, unknown> | Set<unknown>): Properties {
  const contents: unknown[] = [];
  collection.forEach((value: unknown, key: unknown) => void contents.push(key, value));
  return Object.freeze({ ...(contents as object) });
}

/** Goes by the objects and not by the type, since a type written by hand may have put the stand-in anywhere. */
function restoreIn(message: object): boolean {
  // The objects on the way down. Only such a type makes a cycle, and after one is met none is forgotten.
  const met = new Set<unknown>();
  let hasCycle = false;
  // A stack of our own, so that no nesting overflows the engine's.
  const frames: { owner: object; holder: Properties; keys: string[] | undefined; left: number }[] = [];
  const enter = (owner: Properties): void => {
    const holder = owner instanceof Map || owner instanceof Set ? contentsOf(owner) : owner;
    const keys = Array.isArray(holder) ? undefined : Object.keys(holder);
    // A list that starts with a number or a flag holds nothing else.
    if (!keys && ["number", "bigint", "boolean"].includes(typeof holder[0])) return;
    met.add(owner);
    frames.push({ owner, holder, keys, left: (keys || holder).length as number });
  };
  enter({ message });
  while (frames.length > 0) {
    const frame = frames[frames.length - 1];
    const { holder, keys } = frame;
    if (--frame.left < 0) {
      frames.pop();
      if (!hasCycle) met.delete(frame.owner);
      if (keys?.includes(standIn)) renameKey(holder, keys);
      continue;
    }
    const key = keys ? keys[frame.left] : frame.left;
    const value = holder[key];
    if (value === standIn ? !Reflect.set(holder, key, "__proto__") : holdsStandIn(value)) return false;
    if (key !== standIn && holdsStandIn(key)) return false;
    if (met.has(value)) hasCycle = true;
    else if (isObject(value) && !ArrayBuffer.isView(value)) enter(value);
  }
  return true;
}
