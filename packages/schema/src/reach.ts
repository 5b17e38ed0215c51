// Which keys of `fields` can occur in a message of a type. Each type is looked at once, however many lead to it.
import type { MessageInfo } from "@protobuf-ts/runtime";
import { type FieldCodecs, keysCovering } from "./coverage.ts";
import { messageTypeOf, valuesOf } from "./fields.ts";

type Reach = WeakMap<MessageInfo, Set<string>>;

/** By the list of keys, since each bound type has its own copy of the same `fields`. */
let reachByKeys: Map<string, Reach> | undefined;

/** An app has a few. One that makes them up as it goes must not fill its memory. */
const MAX_KEY_LISTS = 64;

interface TypeNode {
  keys: Set<string>;
  holders: TypeNode[];
}

/** Gives the key to the type, and to all that hold it. */
function passToHolders(key: string, from: TypeNode): void {
  const pending = [from];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.keys.has(key)) continue;
    node.keys.add(key);
    for (const holder of node.holders) pending.push(holder);
  }
}

function explore(root: MessageInfo, wanted: Set<string>, reach: Reach): Set<string> {
  const nodes = new Map<MessageInfo, TypeNode>();
  const nodeOf = (type: MessageInfo): TypeNode => {
    if (!nodes.has(type)) nodes.set(type, { keys: new Set(), holders: [] });
    return nodes.get(type) as TypeNode;
  };
  const found: [string, TypeNode][] = [];
  let isLoaded = true;
  const { keys } = nodeOf(root);
  // A Map's loop also visits what is added during it.
  nodes.forEach((node, type) => {
    const earlier = reach.get(type);
    earlier?.forEach((key) => void found.push([key, node]));
    for (const field of earlier ? [] : type.fields) {
      for (const key of keysCovering(type, field)) if (wanted.has(key)) found.push([key, node]);
      const inner = messageTypeOf(valuesOf(field));
      if (inner) nodeOf(inner).holders.push(node);
      else if (valuesOf(field).kind === "message") isLoaded = false;
    }
  });
  for (const [key, node] of found) passToHolders(key, node);
  // An import that is still loading may lead to more.
  if (isLoaded) nodes.forEach((node, type) => void reach.set(type, node.keys));
  return keys;
}

/** Returns a function that lists the keys which cover a string in a message of a type. */
export function keysReachedBy(fields: FieldCodecs): (type: MessageInfo) => string[] {
  const keys = Object.keys(fields);
  if (keys.length === 0) return () => [];
  if (!reachByKeys || reachByKeys.size > MAX_KEY_LISTS) reachByKeys = new Map();
  const reach = reachByKeys.get(JSON.stringify(keys)) || new WeakMap();
  reachByKeys.set(JSON.stringify(keys), reach);
  return (type) => {
    const reached = reach.get(type) || explore(type, new Set(keys), reach);
    return keys.filter((key) => reached.has(key));
  };
}
