// `bench --proto`: how it reads a user's schema and samples, and what it says when it can't.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync, gzipSync } from "node:zlib";
import { MessageType } from "@protobuf-ts/runtime";
import { generateTypeScript, installedCommand } from "@protobuf-ts-codecs/codegen";
import { Note } from "@protobuf-ts-codecs/codegen/service/chat.ts";
import { beforeAll, describe, expect, test } from "vitest";
import { parseCommandLine } from "../../bench/src/command-line.ts";
import { withOwnMessages } from "../../bench/src/own/own-messages.ts";
import { readSample } from "../../bench/src/own/samples.ts";
import { runBench } from "../support/commands.ts";
import { heavyTest } from "../support/full-run.ts";
import { scratchFolder, writeFiles } from "../support/project.ts";
import { concat, field, hex, utf8, varint } from "../support/wire.ts";

const folder = scratchFolder();
const words = (line) => line.split(" ").map((word) => word.replaceAll("~", folder));

const first = Buffer.from(field(1, utf8(`é?>>>${"long ".repeat(30)}`)));
const second = Buffer.from(concat(field(1, utf8("😀")), hex("10 01")));
const frame = (flags, payload) => Buffer.from(concat([flags, 0, 0, 0, payload.length], payload));
const trailers = frame(0x80, Buffer.from("grpc-status: 0\r\n"));
const wrapped = (text) => text.replace(/.{1,76}/g, "$&\r\n");
const delimited = concat(varint(first.length), first, varint(second.length), second);

const dumped = Buffer.from(field(1, utf8(`${"a".repeat(46)}bc  d`)));
const XXD = `00000000: 0a33 6161 6161 6161 6161 6161 6161 6161  .3aaaaaaaaaaaaaa
00000010: 6161 6161 6161 6161 6161 6161 6161 6161  aaaaaaaaaaaaaaaa
00000020: 6161 6161 6161 6161 6161 6161 6161 6161  aaaaaaaaaaaaaaaa
00000030: 6263 2020 64                             bc  d
`;
const HEXDUMP = `00000000  0a 33 61 61 61 61 61 61  61 61 61 61 61 61 61 61  |.3aaaaaaaaaaaaaa|
00000010  61 61 61 61 61 61 61 61  61 61 61 61 61 61 61 61  |aaaaaaaaaaaaaaaa|
*
00000030  62 63 20 20 64                                    |bc  d|
00000035
`;

// biome-ignore format: a table
const FORMS = {
  "plain.bin": [first, "binary", [first]],
  "grpc.bin": [concat(frame(0, first), frame(0, second)), "grpc", [first, second]],
  "compressed.bin": [concat(frame(1, gzipSync(first)), frame(1, deflateSync(second))), "grpc", [first, second]],
  "web.bin": [concat(frame(0, first), trailers), "grpc", [first]],
  "web-text.txt": [[frame(0, second), frame(0, first), trailers].map((part) => part.toString("base64")).join(""), "base64,grpc", [second, first]],
  "stream.bin": [delimited, "delimited", [first, second]],
  "nested/stream.gz": [gzipSync(delimited), "gzip,delimited", [first, second]],
  "wrapped.b64": [`\ufeff${wrapped(first.toString("base64"))}`, "base64,binary", [first]],
  "url.b64": [first.toString("base64url"), "base64,binary", [first]],
  "gzip.b64": [gzipSync(first).toString("base64"), "base64,gzip,binary", [first]],
  "lower.hex": [`${first.toString("hex")}\n`, "hex,binary", [first]],
  "spaced.hex": [`\ufeff${wrapped(first.toString("hex").toUpperCase().replace(/../g, "$& "))}`, "hex,binary", [first]],
  "array.hex": [second.toString("hex").replace(/../g, "0x$&, "), "hex,binary", [second]],
  "lines.b64": [[second, first].map((part) => `${part.toString("base64")}\n`).join(""), "lines,base64,binary", [second, first]],
  "lines.hex": [[second, first, second].map((part) => part.toString("hex")).join("\r\n\r\n"), "lines,hex,binary", [second, first, second]],
  "dashes.hex": [second.toString("hex").toUpperCase().replace(/..(?!$)/g, "$&-"), "hex,binary", [second]],
  "quoted.b64": [`"${first.toString("base64")}"\n`, "base64,binary", [first]],
  "xxd.txt": [XXD, "hex,binary", [dumped]],
  "hexdump.txt": [HEXDUMP, "hex,binary", [dumped]],
  "utf16.hex": [Buffer.from(`\ufeff${second.toString("hex")}\r\n`, "utf16le"), "hex,binary", [second]],
};

const USER = 'syntax = "proto3";\n// A comment.\npackage pkg;\nmessage User { string name = 1; }\n';

beforeAll(() => {
  writeFiles(join(folder, "mixed"), {
    ...Object.fromEntries(Object.entries(FORMS).map(([name, [bytes]]) => [name, bytes])),
    ".DS_Store": "\0",
  });
  writeFiles(folder, {
    "app.proto":
      'syntax = "proto3"; package pkg; import "lib/user.proto"; message Post { message Draft { string text = 1; } User by = 1; }',
    "imports/lib/user.proto": USER,
    "cr/lib/user.proto": USER.replaceAll("\n", "\r"),
    "shadowed/lib/user.proto": "message {",
    "commented.proto": `syntax = "proto3"; package pkg; // import "gone.proto";
      import /* where */ public "lib/" 'user.proto'; import "google/protobuf/empty.proto";
      message Post { User by = 1; google.protobuf.Empty import = 2 [json_name = "//"]; }`,
    "user.txt": USER,
    schema: 'syntax = "proto3"; package pkg; import "user.txt"; message Post { User by = 1; }',
    "utf16.proto": Buffer.from(`\ufeff${USER}`, "utf16le"),
    "broken.proto": "message {",
    "pasted.proto": 'syntax = "proto3"; // é\n/* é\né */\noption java_package = "é";\nmessage\u00a0Post {}\n',
    "blank.proto": "",
    "good.bin": hex("0a 04 0a 02 c3 a9"),
    "cut.bin": hex("0a 04 0a"),
    "cut-frame.bin": frame(0, second).subarray(0, 9),
    "trailers.bin": trailers,
    "stray.hex": "0a04\n0a02\nc3g9\n",
    "post.json": '{ "by": { "name": "é" } }\n',
    "gap.txt": XXD.replace(/^00000010.*\n/m, ""),
    "bad-line.hex": "0a040a02c3a9\n0a040a\n",
    "semicolon.proto": USER.replace("= 1;", "= 1"),
    "odd.hex": "0a040a02c3a",
    "latin1.bin": hex("0a 03 0a 01 e9"),
    "other.bin": hex("10 01"),
    "empty.bin": "",
    "nothing/.hidden": "",
  });
});

test.each(Object.keys(FORMS))("%s is recognised", (name) => {
  const { format, messages } = readSample(join(folder, "mixed", name), Note);
  expect([format, messages.map((message) => Buffer.from(message))]).toEqual(FORMS[name].slice(1));
});

test.each([
  ["a hex dump from Wireshark", "0000   0a 02 61 62 10 01                                 ..ab..\n"],
  ["a hex dump from Wireshark", "0000   0a 02 61 62 10 01\r\n"],
  ["a dump from od or hexdump", "0000000 0a 02 61 62 10 01\n0000006\n"],
  ["a dump from od or hexdump", "0000000 001012 061141 000420\n0000006\n"],
  ["a dump from od or hexdump", "000000 0a 02 61 62 10 01                                >..ab..<\n000006\n"],
  ["a Python bytes literal", "b'\\n\\x02ab\\x10\\x01'\n"],
  ["a Python bytes literal", 'bytearray(b"\\n\\x02ab")'],
  ["a list of decimal bytes", "10, 2, 97, 98, 16, 1"],
  ["a list of decimal bytes", "[10,2,97,98]"],
  ["a list of decimal bytes", "[10 2 97 98 -61]\n"],
  ["a list of decimal bytes", "Uint8Array(4) [ 10, 2, 97, 98 ]"],
])("%s is refused by name, with the formats that are read (%#)", (form, text) => {
  writeFiles(folder, { "pasted.txt": text });
  expect(() => readSample(join(folder, "pasted.txt"), Note)).toThrow(
    `looks like ${form}, which isn't read. The formats that are: gzip, hex, base64, binary`,
  );
});

test("where two readings fit it says so, and --format settles it", () => {
  const Numbers = new MessageType("Numbers", [{ no: 1, name: "n", kind: "scalar", T: 5 }]);
  writeFiles(folder, { "both.bin": hex("08 08 08 08 08 08 08 08 08 02 08 01") });
  const read = (format) => readSample(join(folder, "both.bin"), Numbers, format);
  expect(read).toThrow("in 2 ways. Settle it with --format binary or --format delimited.");
  expect([read("binary").messages.length, read("delimited").messages.length]).toEqual([1, 2]);
});

test("lines that could also be one wrapped message are a doubt, which --format settles", () => {
  writeFiles(folder, { "even.hex": "0a026162\n0a026364\n" });
  const read = (format) => readSample(join(folder, "even.hex"), Note, format);
  expect(read).toThrow(
    "a message each, or one wrapped message. Settle it with --format wrapped,hex,binary or --format lines,hex,binary.",
  );
  expect(["lines", "wrapped"].map((format) => read(format).messages.length)).toEqual([2, 1]);
});

test("a schema compiles under a path with a comma, a space and a quote", () => {
  const home = join(folder, `a, "b"`);
  writeFiles(home, { "post.proto": 'syntax = "proto3"; message Post {}' });
  const plugin = join(home, "plugin");
  writeFileSync(plugin, `#!/bin/sh\nexec '${installedCommand("protoc-gen-ts")}'\n`, { mode: 0o755 });
  generateTypeScript(
    { files: [join(home, "post.proto")], importPaths: [home], outDirectory: home, parameters: [] },
    plugin,
  );
  expect(readFileSync(join(home, "post.ts"), "utf8")).toContain("export const Post");
});

describe("the command line", () => {
  const load = async (line) => withOwnMessages(parseCommandLine(words(line)).own, async (loaded) => loaded);
  const post = "--proto ~/app.proto --proto-path ~/imports --type pkg.Post";

  test.each([
    "--proto ~/app.proto --proto_path=~/imports --type pkg.Post",
    "--proto ~/app.proto -I=~/nothing:~/imports --type .pkg.Post",
    "-I ~/imports --proto lib/user.proto --type pkg.User",
    "-I~/imports -I~/shadowed --proto ~/app.proto --type pkg.Post",
    "-I~/imports --proto ~/commented.proto --type pkg.Post",
    "--proto ~/schema --type pkg.Post",
    "-I~/cr --proto ~/app.proto --type pkg.Post",
    "--proto ~/cr/lib/user.proto --type pkg.User",
    "--proto ~/utf16.proto --type pkg.User",
  ])("takes %s", async (line) => {
    expect((await load(`${line} ~/good.bin`)).workload.digest).toEqual([1, "é".charCodeAt(0)]);
  });

  test.each([
    ["--proto ~/app.proto --type pkg.Post ~/good.bin", /lib\/user\.proto.*not found[\s\S]*--proto-path/],
    ["--proto ~/broken.proto --type pkg.Post ~/good.bin", /broken\.proto:1:1:missing name after `message`/],
    ["--proto ~/commented.proto --type pkg.Post ~/good.bin", "The import lib/user.proto was not found."],
    ["--proto ~/pasted.proto --type Post ~/good.bin", /\nLine 5 of .*pasted\.proto has the character U\+00A0 outside/],
    ["--proto ~/blank.proto --type pkg.Post ~/good.bin", /blank\.proto declares no message/],
    [`${post}s ~/good.bin`, /Unknown message type "pkg.Posts". The schema has: pkg.Post, pkg.Post.Draft, pkg.User/],
    [`${post} ~/good.bin ~/cut.bin`, /cut\.bin doesn't parse as pkg.Post.*\n {2}as binary: premature EOF/],
    [`${post} ~/cut-frame.bin`, /as grpc: the frame at offset 0 is cut short/],
    [`${post} ~/trailers.bin`, /as grpc: it holds no message/],
    [`${post} ~/odd.hex`, /as hex: it has an odd number of digits/],
    [`${post} ~/stray.hex`, /line 3 has a character that isn't hex/],
    [`${post} ~/post.json`, /this is JSON/],
    [`${post} ~/gap.txt`, /line 2 of the dump is damaged, or follows a gap/],
    [`${post} ~/bad-line.hex`, /line 2 is no message, though line 1 is/],
    [`${post} ~/good.bin --format grpc`, /--format grpc fits no sample\. .*good\.bin reads as binary/],
    ["--proto ~/semicolon.proto --type pkg.User ~/good.bin", `${folder}/semicolon.proto:4:`],
    [`${post} ~/latin1.bin`, /by\.name: truncated at offset 4\n.*--invalid replace/],
    [`${post} ~/latin1.bin --invalid wtf8`, /can't be read under --invalid wtf8: .* at by\.name/],
    [`${post} ~/good.bin --invalid ignore`, /Unknown policy "ignore". Choose from: throw/],
    [`${post} ~/good.bin --format json`, /Unknown format "json". Choose from: gzip/],
    [`${post} ~/other.bin`, /other\.bin.*\n.*holds no field of that type/],
    [`${post} ~/empty.bin`, /empty\.bin is empty/],
    [`${post} ~/absent.bin`, /There is no file at .*absent\.bin/],
    [`${post} ~/nothing`, /There are no samples in .*nothing/],
    [post, /Your own messages need --proto, --type and a sample/],
    [`${post} ~/good.bin --save`, /--proto takes no --save/],
  ])("names the cause for %s", (line, message) => expect(load(line)).rejects.toThrow(message));

  test("one run takes a folder of every form, says how each was read, and advises", () => {
    const output = runBench(words("--proto protos/service/chat.proto --type chat.Note ~/mixed"));
    for (const [name, [, format]] of Object.entries(FORMS)) expect(output).toContain(`${name}: read as ${format}, `);
    expect(output).toMatch(/as fast as stock protobuf-ts\. (No other codec|Use \w+Codec)[\s\S]*installCodecs\(/);
  });

  heavyTest("--invalid times a sample with bad text under that policy", () => {
    expect(runBench(words(`${post} ~/latin1.bin --invalid preserve`))).toMatch(
      /× recommendedCodec[\s\S]*invalid: "preserve"/,
    );
  });
});
