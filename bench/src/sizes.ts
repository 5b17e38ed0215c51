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

async function gzipped(bundle: string | Promise<string>): Promise<number> {
  return gzipSync(await bundle, { level: 9 }).length;
}

export async function measureSize(imports: string): Promise<Size> {
  const added = (await gzipped(webBundle(imports, APP))) - (await gzipped(webBundle("", APP)));
  return { imports, added, alone: await gzipped(webBundle(imports)) };
}

/** Metro shakes no trees, so it is the entry that counts, and not the import. */
async function measureMetroSizes(): Promise<Matrix["metro"]> {
  const { bundleWithMetro } = await import("../../engines/drivers/src/react-native.ts");
  const imports = [
    '{ binaryOptions } from "protobuf-ts-codecs"',
    '{ recommendedCodec } from "protobuf-ts-codecs/utf8"',
  ];
  const apps = [APP, ...imports.map((each) => `${APP} export ${each};`)];
  const bundles = await bundleWithMetro(apps, sourcePath(".."), "0.88", true);
  const [bare, main, utf8] = await Promise.all(bundles.map(gzipped));
  return { main: main - bare, utf8: utf8 - bare };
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

export async function measureSizes(): Promise<Pick<Matrix, "sizes" | "metro" | "generated">> {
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
    metro: await measureMetroSizes(),
    generated: { speed: await generatedSize("bench"), size: await generatedSize("bench-size") },
  };
}
