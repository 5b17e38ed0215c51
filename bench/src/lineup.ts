// How each contender becomes a script of its own.
import { bundleAsApps, type Engine } from "@protobuf-ts-codecs/engines";
import type { InvalidPolicy } from "protobuf-ts-codecs";
import type { OtherCommit } from "./against.ts";
import type { Setting } from "./contenders/protobuf-ts.ts";
import { sourcePath } from "./paths.ts";
import { FOR_SIZE, PEERS, STRING_CONTENDERS } from "./rule/names.ts";

export interface Lineup {
  /** The first is the baseline. */
  names: string[];
  /** Exports the protobuf-ts message type for each shape. */
  typesModule?: string;
  invalid?: InvalidPolicy;
  /** Another commit, and the rows to time for it. */
  against?: OtherCommit & { rows: string[] };
}

const PEER_FILES: Record<string, string> = {
  "protobuf.js": "protobufjs.ts",
  "protobuf-es": "protobuf-es.ts",
  pbf: "pbf.ts",
};

/** Installs the fastest polyfill of the Encoding API, for the parts that the engine lacks. */
export const POLYFILL = `import { TextDecoder, TextEncoder } from "@exodus/bytes/encoding-lite.js";
  globalThis.TextDecoder ??= TextDecoder;
  globalThis.TextEncoder ??= TextEncoder;`;

export function contenderFile(name: string): string {
  return JSON.stringify(sourcePath(`contenders/${name}`));
}

/** The source of each contender, and of the polyfill if it is wanted, in the order in which they must run. */
export function contenderSources(
  { names, typesModule, invalid, against }: Lineup,
  withPolyfill?: boolean,
): { name: string; source: string }[] {
  const ours = (setting: Setting, library = "protobuf-ts-codecs"): { name: string; source: string } => ({
    name: setting.name,
    source: `import * as library from ${JSON.stringify(library)};
      import * as types from ${typesModule ? JSON.stringify(typesModule) : contenderFile(`message-types${setting.name.includes(FOR_SIZE) ? "-for-size" : ""}.ts`)};
      import { registerProtobufTs } from ${contenderFile("protobuf-ts.ts")};
      registerProtobufTs(library, types, ${JSON.stringify(setting)});`,
  });
  // Our codecs are made before the polyfill is there, and binaryOptions passes over it.
  return [
    ...names
      .filter((name) => !PEERS.includes(name))
      .map((name) => ours({ name, kind: name.replace(FOR_SIZE, ""), invalid })),
    // With the same set-up as ours, since a check or a second codec alone costs a JIT's code up to 5%.
    ...(against?.rows ?? []).map((row) =>
      ours({ name: `${row} ${against?.name}`, kind: row.replace(FOR_SIZE, "") }, against?.module),
    ),
    ...(withPolyfill ? [{ name: "the polyfill", source: POLYFILL }] : []),
    ...names
      .filter((name) => PEERS.includes(name))
      .map((name) => ({ name, source: `import ${contenderFile(PEER_FILES[name])};` })),
  ];
}

/** Each script is a function of its own, since Metro's have variables at their top level. */
export async function bundleApart(engine: Engine, sources: string[]): Promise<string> {
  const scripts = await bundleAsApps(engine, sources, sourcePath(".."));
  return scripts.map((script) => `(function () {\n${script}\n}).call(globalThis);\n`).join("");
}

export function messageContenders(engine: Engine, lineup: Lineup): Promise<string> {
  return bundleApart(
    engine,
    contenderSources(lineup, engine.lacksEncodingApi).map(({ source }) => source),
  );
}

export function stringContenders(engine: Engine): Promise<string> {
  const sourceOf = (name: string): string =>
    `import { registerStringCodec } from ${contenderFile("strings.ts")}; registerStringCodec(${JSON.stringify(name)});`;
  return bundleApart(engine, STRING_CONTENDERS.map(sourceOf));
}
