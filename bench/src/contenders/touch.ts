// A timed decode reads the last character of every string, so that a rope pays for its flattening.
import type {
  Account,
  Catalog,
  Emoji,
  Exchange,
  Issue,
  Library,
  Records,
  Repository,
  Resource,
  Series,
} from "@protobuf-ts-codecs/codegen/bench/text.ts";
import type { Digest, Shape } from "../guest/contract.ts";

const { charCodeAt } = String.prototype;

function last(text: string): number {
  // In this form V8 needs no property lookup, which would add the same cost to every contender.
  // biome-ignore lint/style/useTemplate: Hermes would copy the string for a template
  const { length } = "" + text;
  return length > 0 ? charCodeAt.call(text, length - 1) : 0;
}

function sumOver<Item>(items: Item[], touch: (item: Item) => number): number {
  let sum = 0;
  for (let index = 0; index < items.length; index++) sum += touch(items[index]);
  return sum;
}

function touchStrings(texts: string[]): number {
  let sum = 0;
  for (let index = 0; index < texts.length; index++) sum += last(texts[index]);
  return sum;
}

function touchEmoji(emoji: Emoji): number {
  return last(emoji.hexcode) + last(emoji.glyph) + last(emoji.label) + touchStrings(emoji.tags);
}

function touchMap(map: Record<string, string>): number {
  let sum = 0;
  for (const key in map) sum += last(map[key]);
  return sum;
}

function touchResource({ node, url, created, updated, attributes, related, items }: Resource): number {
  let sum = last(node) + last(url) + last(created) + last(updated) + touchMap(attributes);
  for (const key in related) sum += touchResource(related[key]);
  return sum + sumOver(items, touchResource);
}

function touchAccount(account: Account | undefined): number {
  return account
    ? last(account.login) + last(account.node) + last(account.avatar) + last(account.url) + last(account.type)
    : 0;
}

function touchRepository(each: Repository): number {
  const names =
    last(each.node) + last(each.name) + last(each.path) + last(each.page) + last(each.url) + last(each.branch);
  const dates = last(each.created) + last(each.updated) + last(each.pushed);
  const optional = last(each.description || "") + last(each.homepage || "") + last(each.language || "");
  return names + dates + optional + last(each.visibility) + touchStrings(each.topics) + touchAccount(each.owner);
}

function touchIssue(each: Issue): number {
  const names = last(each.url) + last(each.repository) + last(each.page) + last(each.node) + last(each.title);
  const states = last(each.state) + last(each.created) + last(each.updated) + last(each.association);
  const optional =
    last(each.milestone || "") +
    last(each.closed || "") +
    last(each.lock || "") +
    last(each.body || "") +
    last(each.reason || "");
  return names + states + optional + touchStrings(each.labels) + touchAccount(each.user) + touchAccount(each.assignee);
}

/** Visits the non-empty strings of any library's message. A key that starts with `$` is the library's own. */
function eachString(value: unknown, visit: (text: string) => void): void {
  if (typeof value === "string") {
    if (value !== "") visit(value);
  } else if (Array.isArray(value)) {
    if (typeof value[0] !== "number")
      for (let index = 0; index < value.length; index++) eachString(value[index], visit);
  } else if (typeof value === "object" && value !== null && !ArrayBuffer.isView(value)) {
    for (const key of Object.keys(value))
      if (key[0] !== "$") eachString((value as Record<string, unknown>)[key], visit);
  }
}

export function digestOf(value: unknown): Digest {
  const digest: Digest = [0, 0];
  eachString(value, (text) => {
    digest[0]++;
    digest[1] += last(text);
  });
  return digest;
}

export const touchers: Record<Shape, (message: never) => number> = {
  emoji: touchEmoji,
  catalog: (catalog: Catalog) => sumOver(catalog.entries, touchEmoji),
  library: (library: Library) =>
    sumOver(library.translations, ({ language, passages }) => last(language) + touchStrings(passages)),
  exchange: ({ method, path, headers, body }: Exchange) =>
    last(method) + last(path) + touchMap(headers) + touchResource(body as Resource),
  records: ({ repositories, issues }: Records) => sumOver(repositories, touchRepository) + sumOver(issues, touchIssue),
  series: ({ samples }: Series) => samples.length,
  scalars: () => 1,
  descriptors: (message) => digestOf(message)[1],
  custom: (message) => digestOf(message)[1],
  string: last,
};
