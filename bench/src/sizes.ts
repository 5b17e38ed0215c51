import { gzipSync } from "node:zlib";
import { bundleSource } from "@protobuf-ts-codecs/engines";
import { sourcePath } from "./paths.ts";
import type { Matrix, Size } from "./results.ts";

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

/** What the benchmark's schemas add to an app that has the runtime already. */
async function generatedSize(folder: string): Promise<number> {
  const files = ["text.ts", "google/protobuf/descriptor.ts"];
  const source = files.map((file) => `export * from "@protobuf-ts-codecs/codegen/${folder}/${file}";`).join("");
  return gzipped(
    bundleSource(source, sourcePath("."), { format: "esm", minify: true, external: ["@protobuf-ts/runtime"] }),
  );
}

/** The imports of the README's example, and of the manual's lighter way to the same reading. */
export const README_IMPORTS = "installCodecs, recommendedCodec";
export const TABLES_IMPORTS = "installCodecs, tables";
export const LIGHT_IMPORTS = "setDefaultBinaryOptions, createBinaryOptions, recommendedCodec";

export async function measureSizes(): Promise<Pick<Matrix, "sizes" | "generated">> {
  return {
    sizes: await Promise.all(
      [
        "binaryOptions",
        "createBinaryOptions, pureJsCodec",
        LIGHT_IMPORTS,
        "installCodecs",
        README_IMPORTS,
        TABLES_IMPORTS,
        "*",
      ].map(measureSize),
    ),
    generated: { speed: await generatedSize("bench"), size: await generatedSize("bench-size") },
  };
}
