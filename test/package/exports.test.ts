import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "../support/project.ts";

// Whatever is listed here must keep working in every later release.
const utf8 = `bufferCodec pureJsCodec recommendedCodec textDecoderCodec Utf8Error encodedLength isValidUtf8 isWellFormed toWellFormed windows1252Codec mixedTextFallback truncateUtf8
  Codec CodecOptions CustomCodec InvalidPolicy InvalidReason InvalidText ValidationOptions WellFormedString`;
const EXPORTS = {
  utf8,
  reader: "createReaderFactory",
  writer: "createWriterFactory createPooledWriterFactory",
  index: `${utf8} createReaderFactory createWriterFactory binaryOptions createBinaryOptions withBinaryOptions setDefaultBinaryOptions
    findInvalidUtf8 BinaryOptions InvalidString createPooledWriterFactory createBinaryInterceptor BinaryInterceptor FieldCodecs findInvalidText InvalidTextField
    installCodecs InstallSettings inspectCodecs Inspection tables BadText`,
};

test.each(Object.keys(EXPORTS))(
  "%s exports just these, each with a doc comment and a place in the manual",
  async (entry) => {
    const names = EXPORTS[entry].split(/\s+/).sort();
    const file = join(root, `dist/${entry}.d.ts`);
    const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [] });
    const checker = program.getTypeChecker();
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    expect(exported.map(({ name }) => name).sort()).toEqual(names);

    const declared = (symbol) => checker.getAliasedSymbol(symbol);
    expect(
      exported
        .filter((symbol) => declared(symbol).getDocumentationComment(checker).length === 0)
        .map(({ name }) => name),
    ).toEqual([]);
    const values = exported.filter((symbol) => declared(symbol).flags & ts.SymbolFlags.Value).map(({ name }) => name);
    expect(Object.keys(await import(join(root, `dist/${entry}.js`))).sort()).toEqual(values.sort());

    const manual = readFileSync(join(root, "docs/api.md"), "utf8");
    expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(manual))).toEqual([]);
  },
);
