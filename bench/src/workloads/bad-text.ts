// Text as bad producers send it, made from the benchmark's own. Every string is bad.
import { BinaryWriter } from "@protobuf-ts/runtime";
import { Library } from "@protobuf-ts-codecs/codegen/bench/text.ts";
import { windows1252Codec } from "protobuf-ts-codecs";
import type { Reading, Workload } from "../guest/contract.ts";
import { DOCUMENT_LANGUAGES, emojiEntries, paragraphs, wholeDeclaration } from "./text.ts";

const LATIN1_LABELS = ["de", "fr", "es", "pt", "sv", "da"];
const LATIN1_PROSE = ["deu_1996", "fra", "spa", "por_PT", "swe", "dan"];
/** Cyrillic, Greek, Arabic, Devanagari, Thai and Japanese. */
const CUT_PROSE = ["rus", "ell_monotonic", "arb", "hin", "tha", "jpn"];
const COLUMN_BYTES = 255;
const DOCUMENT_BYTES = 10_000;

/** One bad string. A reading that is left out is that of `"replace"`. */
interface BadString {
  bytes: Buffer;
  preserve: string;
  mixed?: string;
}

function escaped(bytes: Uint8Array): string {
  return String.fromCharCode(...Array.from(bytes, (byte) => (byte < 0x80 ? byte : 0xdc00 | byte)));
}

/** Those of the texts that need Latin-1, and no more than that once their apostrophes are plain. */
function inLatin1(texts: string[]): BadString[] {
  return texts
    .map((text) => text.replaceAll("’", "'"))
    .filter((text) => /^[ -~\xa0-\xff]*$/.test(text) && /[^ -~]/.test(text))
    .map((text) => ({ bytes: Buffer.from(text, "latin1"), mixed: text }))
    .map((each) => ({ ...each, preserve: escaped(each.bytes) }));
}

/** The whole characters in the first `size` bytes. */
function headOf(text: string, size: number): string {
  return Buffer.from(text)
    .toString("utf8", 0, size)
    .replace(/\ufffd$/, "");
}

/** Those of the texts that a column cuts inside a character. */
function cut(texts: string[]): BadString[] {
  return texts.flatMap((text) => {
    const [bytes, head] = [Buffer.from(text).subarray(0, COLUMN_BYTES), headOf(text, COLUMN_BYTES)];
    const rest = bytes.subarray(Buffer.byteLength(head));
    return rest.length > 0 ? [{ bytes, preserve: head + escaped(rest) }] : [];
  });
}

/** A Latin-1 "é" in the middle. */
function withBadByte(document: string): BadString {
  const text = headOf(document, DOCUMENT_BYTES);
  const [head, tail] = [text.slice(0, text.length >> 1), text.slice(text.length >> 1)];
  const bytes = Buffer.concat([Buffer.from(head), Buffer.of(0xe9), Buffer.from(tail)]);
  return { bytes, preserve: `${head}\udce9${tail}`, mixed: `${head}é${tail}` };
}

const SOURCES: Record<string, [languages: string[], stringsIn: (language: string) => BadString[]]> = {
  "latin1 names": [LATIN1_LABELS, (language) => inLatin1(emojiEntries([language]).map(({ label }) => label))],
  "latin1 prose": [LATIN1_PROSE, (language) => inLatin1(paragraphs(language))],
  "cut prose": [CUT_PROSE, (language) => cut(paragraphs(language))],
  "one in 10 KB": [DOCUMENT_LANGUAGES, (language) => wholeDeclaration(language).map(withBadByte)],
};

export const BAD_TEXT_WORKLOADS: string[] = Object.keys(SOURCES);

export function loadBadText(name: string): Workload {
  const [languages, stringsIn] = SOURCES[name];
  const strings = languages.map(stringsIn);
  const valueBy = (read: (each: BadString) => string): Library => ({
    translations: languages.map((language, index) => ({ language, passages: strings[index].map(read) })),
  });
  const write = (value: Library, encode: (text: string) => Uint8Array): string[] => [
    Buffer.from(Library.toBinary(value, { writerFactory: () => new BinaryWriter({ encode }) })).toString("base64"),
  ];
  const payloads = write(
    valueBy(({ bytes }) => bytes.toString("latin1")),
    (text) => Buffer.from(text, "latin1"),
  );
  const readAs = (read: (each: BadString) => string, writesBack = false): Workload => {
    const value = valueBy(read);
    return {
      name,
      shape: "library",
      payloads,
      values: [value],
      canonical: writesBack ? payloads : write(value, Buffer.from),
    };
  };
  const legacy = ({ bytes }: BadString): string => windows1252Codec().decode(bytes);
  const readings: Record<Reading, Workload> = {
    replace: readAs(({ bytes }) => bytes.toString()),
    preserve: readAs(({ preserve }) => preserve, true),
    windows1252: readAs(legacy, true),
    fallback: readAs(legacy),
    mixed: readAs(({ bytes, mixed }) => mixed ?? bytes.toString()),
  };
  return { name, shape: "library", payloads, readings };
}
