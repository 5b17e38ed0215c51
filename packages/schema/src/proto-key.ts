// Generated code assigns each map entry, which for the key "__proto__" drops it or sets the map's
// prototype. So it gets a stand-in for that key, and the finished message gets the key back.

import { MESSAGE_TYPE } from "@protobuf-ts/runtime";
import { attempt, describePath, type Place } from "@protobuf-ts-codecs/utf8/internal";
import { isJsonType } from "@protobuf-ts-codecs/wire";
import { isObject, type Properties } from "./fields.ts";

/** No message can hold it: its lone surrogate is no UTF-8, and for the codecs that read one, the rest is random. */
let standIn = "";
/** That rest, which is still there in a copy that was escaped or put in another case. */
let digits: string;
/** It changes whenever a stand-in is given out, so that other messages need no search. */
export const standIns = { count: 0 };

export function standInForProtoKey(): string {
  // A sandbox may refuse `Math.random`, and a test may have made it constant.
  digits ||= `${attempt(() => `${Math.random()}${Math.random()}`) || 0}${Math.PI}${Math.E}`;
  standIn ||= `__proto__ \ud800 ${digits}`;
  standIns.count++;
  return standIn;
}

function cannotRestore(): TypeError {
  return new TypeError(
    'The map key "__proto__" is read under another name, and a wrapper has frozen or copied that. Wrap fromBinary instead, after installCodecs().',
  );
}

/** `map` is the key of `fields` for a map whose values are JSON. */
export function refusedProtoKey(map = "google.protobuf.Struct.fields", place: Place = {}): TypeError {
  return new TypeError(
    `The map key "__proto__" is refused, since toJson would make its value a prototype. To let it through, give "${map}" a codec in fields that reads it under another name.${describePath(place)}`,
  );
}

/** Sets the keys from the stand-in on again, so that their order stays. */
function renameKey(map: Properties, keys: string[]): void {
  // The reader knows no map behind a header, or where wire types are wrong, and a sender can choose those.
  if (isJsonType(Object(map[standIn])[MESSAGE_TYPE])) throw refusedProtoKey();
  for (const key of keys.slice(keys.indexOf(standIn))) {
    const value = map[key];
    if (!Object.isExtensible(map)) throw cannotRestore();
    delete map[key];
    const name = key === standIn ? "__proto__" : key;
    Object.defineProperty(map, name, { value, writable: true, enumerable: true, configurable: true });
  }
}

function holdsStandIn(value: unknown): boolean {
  if (value instanceof Map || value instanceof Set) return Array.from(value.keys()).some(holdsStandIn);
  return typeof value === "string" && value.includes(digits);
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
    if (!keys && ["number", "bigint", "boolean"].includes(typeof holder[0])) return;
    met.add(holder);
    frames.push({ holder, keys, left: (keys || holder).length as number });
  };
  enter({ message });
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
    if (value === standIn ? !Reflect.set(holder, key, "__proto__") : holdsStandIn(value)) throw cannotRestore();
    if (key !== standIn && holdsStandIn(key)) throw cannotRestore();
    if (met.has(value)) hasCycle = true;
    else if (isObject(value) && !ArrayBuffer.isView(value)) enter(value);
  }
}
