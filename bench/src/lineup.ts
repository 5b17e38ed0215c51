// Who competes, and how each becomes a script of its own.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { bundleSource, type Engine, lowerFor } from "@protobuf-ts-codecs/engines";
import type { BuildOptions, Plugin } from "esbuild";

export const CODECS: string[] = ["textDecoderCodec", "bufferCodec", "pureJsCodec"];
export const PEERS: string[] = ["protobuf.js", "protobuf-es", "pbf"];
export const OWN_CONTENDERS: string[] = ["stock", "binaryOptions", ...CODECS];
export const MESSAGE_CONTENDERS: string[] = [...OWN_CONTENDERS, "stock + Buffer", ...PEERS];
export const STRING_CONTENDERS: string[] = [
  "pureJsCodec",
  "textDecoderCodec",
  "bufferCodec",
  "Encoding API",
  "Buffer",
  "@exodus/bytes",
];

const PEER_FILES: Record<string, string> = {
  "protobuf.js": "protobufjs.ts",
  "protobuf-es": "protobuf-es.ts",
  pbf: "pbf.ts",
};

export function sourcePath(relative: string): string {
  return fileURLToPath(new URL(relative, import.meta.url));
}

export function lacksEncodingApi(engine: Engine): boolean {
  return engine.id === "hermes" || engine.id === "jsc";
}

/** Metro takes `x.native.js` for `x.js`, which is how the polyfill gets its Hermes code. */
const preferNativeFiles: Plugin = {
  name: "prefer-native-files",
  setup(build) {
    build.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir, importer }) => {
      const native = resolve(resolveDir, path.replace(/\.js$/, ".native.js"));
      return native !== importer && existsSync(native) ? { path: native } : undefined;
    });
  },
};

/** Resolves packages as this engine's usual tools would, so that each library gets its best build. */
function resolution({ id }: Engine): BuildOptions {
  // With no "browser" build for these two, since one assumes the Encoding API.
  const bare: BuildOptions = { platform: "neutral", mainFields: ["module", "main"] };
  if (id === "jsc") return bare;
  if (id === "hermes") return { ...bare, conditions: ["react-native"], plugins: [preferNativeFiles] };
  const isServer = id.startsWith("node") || id === "bun" || id === "deno";
  // Deno runs the script as a module, which has no `require` for Node's built-ins.
  const banner = { js: "globalThis.require ??= process.getBuiltinModule;" };
  return isServer ? { platform: "node", mainFields: ["module", "main"], banner } : {};
}

export function bundleContender(engine: Engine, source: string): Promise<string> {
  return bundleSource(source, sourcePath("contenders"), resolution(engine)).then((script) => lowerFor(engine, script));
}

/** Installs the fastest polyfill of the Encoding API, on an engine that lacks it. */
export async function bundlePolyfill(engine: Engine): Promise<string> {
  const source = `import { TextDecoder, TextEncoder } from "@exodus/bytes/encoding-lite.js";
    Object.assign(globalThis, { TextDecoder, TextEncoder });`;
  return lacksEncodingApi(engine) ? bundleContender(engine, source) : "";
}

function bundleMessageContender(engine: Engine, name: string, typesModule: string): Promise<string> {
  const source = PEER_FILES[name]
    ? `import "./${PEER_FILES[name]}";`
    : `import * as types from ${JSON.stringify(typesModule)};
       import { registerProtobufTs } from "./protobuf-ts.ts";
       registerProtobufTs(${JSON.stringify(name)}, types);`;
  return bundleContender(engine, source);
}

/** `typesModule` exports the protobuf-ts message type for each shape. */
export function messageContenders(
  engine: Engine,
  names: string[],
  typesModule = "./message-types.ts",
): Promise<string>[] {
  const bundles = (chosen: string[]): Promise<string>[] =>
    chosen.map((name) => bundleMessageContender(engine, name, typesModule));
  // Our codecs are made before the polyfill is there, and binaryOptions passes over it.
  return [
    ...bundles(names.filter((name) => !PEERS.includes(name))),
    bundlePolyfill(engine),
    ...bundles(names.filter((name) => PEERS.includes(name))),
  ];
}

export function stringContenders(engine: Engine): Promise<string>[] {
  return STRING_CONTENDERS.map((name) =>
    bundleContender(
      engine,
      `import { registerStringCodec } from "./strings.ts"; registerStringCodec(${JSON.stringify(name)});`,
    ),
  );
}
