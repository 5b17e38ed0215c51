// The manual's recipe for protobuf-es and ts-proto, on a Hermes with no Encoding API.
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { generateWith, protosDirectory } from "@protobuf-ts-codecs/codegen";
import { bundleSource, lowerFor, runScript } from "@protobuf-ts-codecs/engines";
import { expect, onTestFinished, test } from "vitest";
import { needEngine } from "../support/hosts.ts";
import { codeBlocks, root, writeFiles } from "../support/project.ts";

// Inside this package, so that the generated code finds its imports.
const folder = join(root, "test/.cache/other-libraries");

const APP = `
  import { create, fromBinary, toBinary } from "@bufbuild/protobuf";
  import { EmojiSchema } from "@protobuf-ts-codecs/codegen/peers/text_pb.ts";
  import { Note } from "./chat.ts";
  const text = "Привет 😀".repeat(20);
  const refusal = (read) => { try { read(Uint8Array.of(0x0a, 0x01, 0xff)); } catch (error) { return error.name; } };
  report([
    typeof TextDecoder,
    fromBinary(EmojiSchema, toBinary(EmojiSchema, create(EmojiSchema, { label: text }))).label === text,
    Note.decode(Note.encode({ text, hops: 1 }).finish()).text === text,
    refusal((bytes) => fromBinary(EmojiSchema, bytes)),
    refusal((bytes) => Note.decode(bytes)),
  ]);`;

test("protobuf-es and ts-proto run on our codec with no polyfill, and don't without it", async (context) => {
  const hermes = needEngine("hermes", context);
  mkdirSync(folder, { recursive: true });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  generateWith(join(root, "test/node_modules/.bin/protoc-gen-ts_proto"), {
    files: [join(protosDirectory, "service/chat.proto")],
    importPaths: [join(protosDirectory, "service")],
    outDirectory: folder,
    parameters: ["outputServices=none"],
  });
  writeFiles(folder, {
    "text-encoding.ts": codeBlocks("docs/recipes.md", "ts").find((block) => block.includes("configureTextEncoding")),
  });
  const runApp = async (setUp) => runScript(hermes, await lowerFor(hermes, await bundleSource(setUp + APP, folder)));
  await expect(runApp("")).rejects.toThrow("encoding API missing");
  expect(await runApp('import "./text-encoding.ts";')).toEqual([["undefined", true, true, "Utf8Error", "Utf8Error"]]);
});
