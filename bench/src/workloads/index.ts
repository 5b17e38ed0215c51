// The benchmark's payloads, with the answers that contenders are checked against.
import type { IMessageType } from "@protobuf-ts/runtime";
import { FileDescriptorSet } from "@protobuf-ts-codecs/codegen/bench/google/protobuf/descriptor.ts";
import { ScalarLists } from "@protobuf-ts-codecs/codegen/bench/scalars.ts";
import { Catalog, Emoji, Exchange, Library, Records, Series } from "@protobuf-ts-codecs/codegen/bench/text.ts";
import type { BinaryOptions } from "protobuf-ts-codecs";
import { digestOf } from "../contenders/touch.ts";
import type { Shape, Workload } from "../guest/contract.ts";
import { OUTSIDE_MEANS } from "../rule/names.ts";
import { descriptorSet } from "./descriptors.ts";
import { exchanges } from "./events.ts";
import { SCALAR_TYPES, scalarList, series } from "./numbers.ts";
import { records } from "./records.ts";
import {
  asciiEntries,
  DOCUMENT_LANGUAGES,
  emojiEntries,
  LABEL_LANGUAGES,
  library,
  loadAlphabets,
  PROSE_LANGUAGES,
  paragraphs,
  wholeDeclaration,
} from "./text.ts";

export const TEXT_WORKLOADS: string[] = ["small", "ascii", "labels", "events", "records", "prose", "documents"];
export const WORKLOADS: string[] = [...TEXT_WORKLOADS, ...OUTSIDE_MEANS];

const STRING_LENGTHS = [8, 32, 128, 512, 2048, 16_384];

function toBase64(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString("base64");
}

function fromValues<T extends object>(name: string, shape: Shape, type: IMessageType<T>, values: T[]): Workload {
  return { name, shape, values, payloads: values.map((value) => toBase64(type.toBinary(value))) };
}

/** Stock protobuf-ts gives the answers, unless the payloads need `options` to be read at all. */
export function fromPayloads<T extends object>(
  name: string,
  shape: Shape,
  type: IMessageType<T>,
  payloads: Uint8Array[],
  options?: BinaryOptions,
): Workload {
  const messages = payloads.map((bytes) => type.fromBinary(bytes, options));
  const canonical = messages.map((message) => toBase64(type.toBinary(message, options)));
  return { name, shape, payloads: payloads.map(toBase64), canonical, digest: digestOf(messages) };
}

const loaders: Record<string, (name: string) => Workload> = {
  small: (name) => fromValues(name, "emoji", Emoji, emojiEntries(LABEL_LANGUAGES)),
  ascii: (name) => fromValues(name, "catalog", Catalog, [{ entries: asciiEntries() }]),
  labels: (name) => fromValues(name, "catalog", Catalog, [{ entries: emojiEntries(LABEL_LANGUAGES) }]),
  events: (name) => fromValues(name, "exchange", Exchange, exchanges()),
  records: (name) =>
    fromValues(
      name,
      "records",
      Records,
      records().map((value) => Records.create(value)),
    ),
  prose: (name) => fromValues(name, "library", Library, [library(PROSE_LANGUAGES, paragraphs)]),
  documents: (name) => fromValues(name, "library", Library, [library(DOCUMENT_LANGUAGES, wholeDeclaration)]),
  descriptors: (name) => fromPayloads(name, "descriptors", FileDescriptorSet, [descriptorSet()]),
  numbers: (name) => fromPayloads(name, "series", Series, [Series.toBinary(series())]),
};

export function loadWorkload(name: string): Workload {
  return loaders[name](name);
}

/** One list of one type each, named like `packed float`. */
export function loadScalarWorkloads(): Workload[] {
  return SCALAR_TYPES.flatMap((type) =>
    (["packed", "single"] as const).map((form) =>
      fromPayloads(`${form} ${type}`, "scalars", ScalarLists, [ScalarLists.toBinary(scalarList(type, form))]),
    ),
  );
}

/** Strings for the codecs alone, named like `cjk/128`. Lengths are in code points. */
export function loadStringWorkloads(): Workload[] {
  return Object.entries(loadAlphabets()).flatMap(([alphabet, text]) => {
    const characters = [...text];
    return STRING_LENGTHS.map((length): Workload => {
      const values = Array.from({ length: Math.min(32, Math.ceil(4096 / length)) }, (_, sample) =>
        Array.from({ length }, (_, index) => characters[(sample * 97 + index) % characters.length]).join(""),
      );
      const payloads = values.map((value) => toBase64(Buffer.from(value)));
      return { name: `${alphabet}/${length}`, shape: "string", values, payloads };
    });
  });
}
