import { gzipSync } from "node:zlib";
import { bundleSource } from "@protobuf-ts-codecs/engines";
import { sourcePath } from "./paths.ts";
import type { Size } from "./results.ts";

const APP = 'export { Catalog } from "@protobuf-ts-codecs/codegen/bench/text.ts";';

/** A minified web bundle of these imports from the package. */
export function webBundle(imports: string, app = ""): Promise<string> {
  const source = `${app} export ${imports === "*" ? "*" : `{ ${imports} }`} from "protobuf-ts-codecs";`;
  return bundleSource(source, sourcePath("."), {
    format: "esm",
    minify: true,
    external: app ? [] : ["@protobuf-ts/runtime"],
  });
}

async function gzipped(bundle: Promise<string>): Promise<number> {
  return gzipSync(await bundle, { level: 9 }).length;
}

export async function measureSize(imports: string): Promise<Size> {
  const added = (await gzipped(webBundle(imports, APP))) - (await gzipped(webBundle("", APP)));
  return { imports, added, alone: await gzipped(webBundle(imports)) };
}

export function measureSizes(): Promise<Size[]> {
  return Promise.all(["binaryOptions", "createBinaryOptions, pureJsCodec", "*"].map(measureSize));
}
