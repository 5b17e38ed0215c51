// Repositories and issues from GitHub's REST API, in typed fields.
import type { Account, Issue, Records, Repository } from "@protobuf-ts-codecs/codegen/bench/text.ts";
import { recordings } from "./events.ts";

// biome-ignore lint/suspicious/noExplicitAny: the API's own JSON
type Json = Record<string, any>;

/** Takes each field from its JSON key, given as `field:key` where they differ. What is null stays unset. */
function pick<Message>(json: Json, fields: string, more: Partial<Message> = {}): Message {
  const pairs = fields.split(/\s+/).map((pair) => pair.split(":"));
  const all = [...pairs.map(([field, key = field]) => [field, json[key]]), ...Object.entries(more)];
  return Object.fromEntries(all.filter(([, value]) => value !== null && value !== undefined));
}

function toAccount(json: Json | null): Account | undefined {
  return json ? pick(json, "login id node:node_id avatar:avatar_url url type admin:site_admin") : undefined;
}

function toRepository(json: Json): Repository {
  const fields = `id node:node_id name path:full_name hidden:private page:html_url description fork url
    created:created_at updated:updated_at pushed:pushed_at homepage size stars:stargazers_count watchers language
    issues:has_issues projects:has_projects wiki:has_wiki pages:has_pages forks archived disabled open:open_issues
    template:is_template topics visibility branch:default_branch`;
  return pick<Repository>(json, fields, { owner: toAccount(json.owner) });
}

function toIssue(json: Json): Issue {
  const fields = `url repository:repository_url page:html_url id node:node_id number title state locked comments
    created:created_at updated:updated_at closed:closed_at association:author_association lock:active_lock_reason
    body reason:state_reason`;
  return pick<Issue>(json, fields, {
    user: toAccount(json.user),
    labels: json.labels.map(({ name }: Json) => name),
    assignee: toAccount(json.assignee),
    milestone: json.milestone?.title,
    reactions: json.reactions.total_count,
  });
}

function objectsIn(value: unknown): Json[] {
  return typeof value === "object" && value ? [value, ...Object.values(value).flatMap(objectsIn)] : [];
}

/** One message for each reply that holds any. */
export function records(): Records[] {
  return recordings()
    .map(({ response }) => objectsIn(response))
    .map((objects) => ({
      repositories: objects.filter((json) => "stargazers_count" in json).map(toRepository),
      issues: objects.filter((json) => "repository_url" in json && "title" in json).map(toIssue),
    }))
    .filter(({ repositories, issues }) => repositories.length + issues.length > 0);
}
