// The packed declarations under the oldest and the newest TypeScript that they are for.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { run } from "../support/commands.ts";
import { unpackInto } from "../support/packing.ts";
import { root, scratchFolder, writeFiles } from "../support/project.ts";

const app = scratchFolder();

const PROGRAM = `
  import { configureTextEncoding } from "@bufbuild/protobuf/wire";
  import { BinaryReader, BinaryWriter, type IMessageType } from "@protobuf-ts/runtime";
  import type { RpcInterceptor, ServiceType } from "@protobuf-ts/runtime-rpc";
  import * as codecs from "protobuf-ts-codecs";
  import * as utf8 from "protobuf-ts-codecs/utf8";
  declare const text: string;
  declare function send(text: codecs.WellFormedString): void;
  // @ts-expect-error a plain string isn't known to be well-formed
  send(text);
  if (codecs.isWellFormed(text)) send(text);
  // @ts-expect-error it stays a plain string where the check fails
  else send(text);
  if (!codecs.isWellFormed(text)) text.toUpperCase();
  send(utf8.toWellFormed(text));
  // @ts-expect-error a slice may split a pair
  send(codecs.toWellFormed(text).slice(1));
  // @ts-expect-error not a policy
  codecs.pureJsCodec({ invalid: "ignore" });
  new BinaryReader(new Uint8Array(), codecs.pureJsCodec());
  new BinaryWriter(codecs.pureJsCodec());
  codecs.createBinaryOptions(new TextDecoder("gbk"));
  codecs.createBinaryOptions(new TextEncoder());
  declare const Note: IMessageType<{ text: string }>;
  codecs.withBinaryOptions(Note, codecs.binaryOptions).fromBinary(new Uint8Array(), codecs.binaryOptions).text.length;
  codecs.findInvalidUtf8(Note, new Uint8Array(), { typeRegistry: [Note] })[0].path.length;

  const codec: codecs.Codec = codecs.recommendedCodec({ fallback: codecs.windows1252Codec() });
  new Response(codec.encode(text));
  new Blob([codecs.pureJsCodec().encode(text).subarray(1)]);
  configureTextEncoding({ encodeUtf8: codec.encode, decodeUtf8: codec.decode, checkUtf8: codecs.isWellFormed });
  // @ts-expect-error the bytes are still typed
  codec.encode(text).toUpperCase();
  declare const plain: Uint8Array;
  const own: codecs.Codec = { name: "own", decode: () => "", encode: (): Uint8Array => plain };
  const wrapped: codecs.Codec = { ...own, encode: () => new (class extends Uint8Array {})(0) };
  let bytes = own.encode(text);
  bytes = plain;

  declare const Files: ServiceType;
  const fields: codecs.FieldCodecs = { "files.Entry.name": new TextDecoder("gbk") };
  const interceptor: RpcInterceptor = codecs.createBinaryInterceptor(codecs.withBinaryOptions(Files, {}, { fields }));
  const settings: codecs.InstallSettings = { codec: new TextDecoder("gbk"), types: [Note, Files], fields };
  const undo: () => void = codecs.installCodecs(settings);
  const inspection: codecs.Inspection = codecs.inspectCodecs(Note);
  const way: "table" | "generated code" = inspection.reads;
  codecs.installCodecs({ tables: false });
  codecs.installCodecs({ tables: codecs.tables });
  // @ts-expect-error tables are an import
  codecs.installCodecs({ tables: true });
  // @ts-expect-error not a setting
  codecs.installCodecs({ invalid: "replace" });
  declare const error: unknown;
  if (error instanceof codecs.Utf8Error) error.path?.length;`;

const UNDEFINED_SETTINGS = `
  import type { IMessageType } from "@protobuf-ts/runtime";
  import * as codecs from "protobuf-ts-codecs";
  declare const Note: IMessageType<{ text: string }>;
  const no = undefined;
  codecs.installCodecs({ codec: no, types: no, fields: no, onBadText: no, tables: no });
  codecs.recommendedCodec({ invalid: no, onInvalid: no, fallback: no });
  codecs.isValidUtf8(new Uint8Array(), { surrogates: no, maxBytes: no });
  codecs.findInvalidUtf8(Note, new Uint8Array(), { typeRegistry: no });
  codecs.withBinaryOptions(Note, { readerFactory: no, writeUnknownFields: no }, { fields: no });
  codecs.setDefaultBinaryOptions({ writerFactory: no, readUnknownField: no });`;

beforeAll(() => {
  unpackInto(app);
  for (const name of ["@bufbuild/protobuf", "@protobuf-ts/runtime-rpc"]) {
    cpSync(join(root, "test/node_modules", name), join(app, "node_modules", name), {
      recursive: true,
      dereference: true,
    });
  }
  cpSync(join(root, "test/compatibility/program.ts"), join(app, "program.mts"));
  writeFiles(app, { "types.mts": PROGRAM, "types.cts": PROGRAM, "undefined.mts": UNDEFINED_SETTINGS });
});

test.each([
  ["4.9", "typescript-oldest"],
  ["5.9", "typescript"],
])(
  "on TypeScript %s the types narrow as documented, fit other libraries', and fit a program that follows the manual",
  (version, name) => {
    const tsc = (...args) => run(process.execPath, [join(root, "test/node_modules", name, "bin/tsc"), ...args], app);
    expect(tsc("--version")).toContain(`Version ${version}.`);
    const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022"];
    // protobuf-es's own declarations need a newer TypeScript, so only the program without them checks every library.
    expect(tsc(...flags, "--skipLibCheck", "types.mts", "types.cts")).toBe("");
    expect(tsc(...flags, "program.mts")).toBe("");
    expect(tsc(...flags, "--exactOptionalPropertyTypes", "undefined.mts")).toBe("");
  },
);
