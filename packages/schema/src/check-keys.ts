// Refuses a key of `fields` that would do nothing, and says why.
import type { FieldInfo, MessageInfo } from "@protobuf-ts/runtime";
import { assertCodec, unique } from "@protobuf-ts-codecs/utf8/internal";
import { coverageOf, type FieldCodecs, keysCovering } from "./coverage.ts";
import { messageTypeOf, valuesOf } from "./fields.ts";
import { nearest } from "./nearest.ts";
import { keysReachedBy } from "./reach.ts";

function adviceOn(inner: MessageInfo | undefined, owner: string): string {
  if (!inner) return "";
  if (inner.typeName !== "google.protobuf.Any") return ` Name a field inside it, of ${inner.typeName}.`;
  return ` Name a field of the Any's payload, and ${owner === "types" ? "add that type to types" : "bind that type"}.`;
}

/** The key of the string that a fault's path leads to from `root`. The path may start with the type, and lack its indexes. */
function keyAtPath(root: MessageInfo, path: string): string {
  const names = `.${path}`
    .replace(`.${root.typeName}.`, ".")
    .replace(/\[\d+\]/g, "")
    .split(".")
    .slice(1);
  let type: MessageInfo | undefined = root;
  let coverage = coverageOf([]);
  let key = "";
  while (names.length > 0) {
    const name = names.shift();
    const field: FieldInfo | undefined = type?.fields.find((each) => each.name === name);
    if (!type || !field || (field.kind === "map" && !/^(key|value)$/.test(names.shift() || "key"))) return "";
    key = coverage.keyOf(type, field);
    coverage = coverage.within(type, field);
    type = messageTypeOf(valuesOf(field));
  }
  return key;
}

function problemWith(key: string, roots: readonly MessageInfo[], owner: string): string {
  const good: string[] = [];
  const types = new Set(roots);
  let noString: string | undefined;
  let holder: string | undefined;
  // A Set's loop also visits what is added during it.
  types.forEach((type) => {
    if (key === type.typeName) noString = " A message's key covers only the string fields that it declares.";
    if (key.replace(/\.[^.]*$/, "") === type.typeName) holder = type.typeName;
    for (const field of type.fields) {
      good.push(...keysCovering(type, field));
      const inner = messageTypeOf(valuesOf(field));
      if (inner) types.add(inner);
      if (key === `${type.typeName}.${field.name}`) noString = adviceOn(inner, owner);
    }
  });
  if (noString !== undefined) return `covers no string.${noString}`;
  const atPaths = roots.map((root) => keyAtPath(root, key));
  const byPath = unique(good.filter((each) => atPaths.includes(each)));
  if (byPath.length > 0) return `is a path. The key for that string is "${byPath.join('" or "')}".`;
  const hint = nearest(key, good);
  const advice = hint
    ? `The nearest is "${hint}".`
    : holder
      ? `${holder} has no such field.`
      : `If its type is elsewhere, as an Any's payload is, ${owner === "types" ? "add it to types" : "bind that type"}.`;
  return `is no message or field that ${owner} can reach. ${advice}`;
}

/** `owner` is the name of the type or service that `roots` belong to, or "types". */
export function assertFieldCodecs(fields: FieldCodecs, roots: readonly MessageInfo[], owner: string): void {
  const reached = new Set(roots.flatMap(keysReachedBy(fields)));
  for (const key of Object.keys(fields)) {
    if (!reached.has(key)) throw new TypeError(`The key "${key}" in fields ${problemWith(key, roots, owner)}`);
    assertCodec(fields[key], ` for "${key}"`);
  }
}
