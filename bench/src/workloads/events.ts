// Recorded exchanges with GitHub's REST API, from the npm package @octokit/fixtures.
import { readdirSync } from "node:fs";
import { Exchange, Resource } from "@protobuf-ts-codecs/codegen/bench/text.ts";
import { installed, readInstalled } from "./installed.ts";

const SCENARIOS = "@octokit/fixtures/scenarios/api.github.com";

/** The JSON keys that `Resource` has a field for. Other strings go in its map. */
const DECLARED: Record<string, "node" | "url" | "created" | "updated"> = {
  node_id: "node",
  url: "url",
  created_at: "created",
  updated_at: "updated",
};

interface Recording {
  method: string;
  path: string;
  status: number;
  headers: Record<string, string>;
  response: unknown;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Empty strings and objects are left out, since libraries differ on whether a map entry spells them. */
function toResource(json: object): Resource {
  const resource = Resource.create();
  for (const [key, value] of Array.isArray(json) ? [["items", json] as const] : Object.entries(json)) {
    if (Array.isArray(value)) {
      resource.items.push(...value.filter(isObject).map(toResource));
    } else if (isObject(value)) {
      const related = toResource(value);
      if (Resource.toBinary(related).length > 0) resource.related[key] = related;
    } else if (key === "id" && typeof value === "number") {
      resource.id = value;
    } else if (typeof value === "string" && value !== "") {
      if (key in DECLARED) resource[DECLARED[key]] = value;
      else resource.attributes[key] = value;
    }
  }
  return resource;
}

/** Every one whose reply is JSON. */
export function recordings(): Recording[] {
  return readdirSync(installed(SCENARIOS))
    .sort()
    .flatMap((scenario): Recording[] => JSON.parse(readInstalled(`${SCENARIOS}/${scenario}/normalized-fixture.json`)))
    .filter(({ response }) => isObject(response));
}

export function exchanges(): Exchange[] {
  return recordings().map(({ method, path, status, headers, response }) => {
    const filled = Object.entries(headers).filter(([, value]) => typeof value === "string" && value !== "");
    return Exchange.create({
      method,
      path,
      status,
      headers: Object.fromEntries(filled),
      body: toResource(response as object),
    });
  });
}
