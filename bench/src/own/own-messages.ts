// `--proto`: the user's own messages as a workload.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { IMessageType } from "@protobuf-ts/runtime";
import {
  createBinaryOptions,
  findInvalidUtf8,
  type InvalidPolicy,
  pureJsCodec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import type { Workload } from "../guest/contract.ts";
import type { Lineup } from "../lineup.ts";
import { sourcePath } from "../paths.ts";
import { OWN_CONTENDERS, POLICY_CONTENDERS } from "../rule/names.ts";
import { fromPayloads } from "../workloads/index.ts";
import { assertFormat, fitsFormat, readSample, type Sample } from "./samples.ts";
import { loadType, type Schema } from "./schema.ts";
import { filesAt } from "./user-file.ts";

const MAX_PATHS_SHOWN = 20;

export interface OwnMessages extends Schema {
  /** Files, or folders of them. */
  samples: string[];
  format?: string;
  invalid?: InvalidPolicy;
}

export interface Loaded {
  workload: Workload;
  lineup: Lineup;
  samples: Sample[];
}

/** Says how a sample was read. */
export function describeSample({ format, messages }: Sample): string {
  const bytes = messages.reduce((sum, { length }) => sum + length, 0);
  return `read as ${format}, ${messages.length} message${messages.length === 1 ? "" : "s"}, ${bytes} bytes`;
}

function assertReadable(
  { path, messages }: Sample,
  type: IMessageType<object>,
  invalid: InvalidPolicy | undefined,
): void {
  const bad = messages.flatMap((bytes, index) =>
    findInvalidUtf8(type, bytes).map(
      (found) =>
        `\n  ${messages.length > 1 ? `message ${index + 1}, ` : ""}${found.path}: ${found.reason} at offset ${found.offset}`,
    ),
  );
  if (bad.length === 0) return;
  if (!invalid) {
    const more = bad.length > MAX_PATHS_SHOWN ? `\n  and ${bad.length - MAX_PATHS_SHOWN} more` : "";
    const shown = bad.slice(0, MAX_PATHS_SHOWN).join("");
    throw new Error(
      `${path} has strings that aren't UTF-8:${shown}${more}\nTo time it, add --invalid replace or --invalid preserve.`,
    );
  }
  try {
    const bound = withBinaryOptions(type, createBinaryOptions(pureJsCodec({ invalid })));
    for (const bytes of messages) bound.fromBinary(bytes);
  } catch (error) {
    throw new Error(`${path} can't be read under --invalid ${invalid}: ${(error as Error).message}`);
  }
}

/** Calls `run` with the workload. The generated code that its lineup refers to lasts only for that call. */
export async function withOwnMessages<Result>(
  own: OwnMessages,
  run: (loaded: Loaded) => Promise<Result>,
): Promise<Result> {
  const { format, invalid } = own;
  if (format !== undefined) assertFormat(format);
  const options = invalid && createBinaryOptions(pureJsCodec({ invalid }));
  // Inside this package, so that the generated code finds the runtime.
  const cache = sourcePath("../.cache");
  mkdirSync(cache, { recursive: true });
  const directory = mkdtempSync(join(cache, "own-"));
  try {
    const { type, file, exportName } = await loadType(own, directory);
    const samples = own.samples.flatMap(filesAt).map((path) => readSample(path, type, format));
    if (samples.length === 0) throw new Error(`There are no samples in ${own.samples.join(" or ")}.`);
    if (format !== undefined && !samples.some((sample) => fitsFormat(sample, format))) {
      throw new Error(`--format ${format} fits no sample. ${samples[0].path} reads as ${samples[0].format}.`);
    }
    for (const sample of samples) assertReadable(sample, type, invalid);
    const typesModule = join(directory, "bench-types.mjs");
    writeFileSync(typesModule, `export { ${exportName} as custom } from ${JSON.stringify(file)};`);
    const payloads = samples.flatMap(({ messages }) => messages);
    return await run({
      workload: fromPayloads("samples", "custom", type, payloads, options),
      lineup: { names: invalid ? POLICY_CONTENDERS : OWN_CONTENDERS, typesModule, invalid },
      samples,
    });
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}
