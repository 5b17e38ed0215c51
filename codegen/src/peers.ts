import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateWith, installedCommand, protosDirectory, wellKnownFile } from "./compiler.ts";

const textSchema = join(protosDirectory, "bench/text.proto");
const descriptorSchema = wellKnownFile("descriptor");

function run(command: string, args: string[]): string {
  return execFileSync(installedCommand(command), args, { encoding: "utf8", shell: process.platform === "win32" });
}

function generateProtobufJs(outDirectory: string): void {
  const omitted = ["create", "verify", "delimited", "typeurl", "comments"].map((part) => `--no-${part}`);
  const code = run("pbjs", ["-t", "static-module", "-w", "esm", ...omitted, textSchema, descriptorSchema]);
  writeFileSync(join(outDirectory, "protobufjs.js"), code);
}

function generatePbf(outDirectory: string): void {
  writeFileSync(join(outDirectory, "pbf-text.js"), run("pbf", [textSchema]));
  // pbf's parser fails on extension declarations, which have no bearing on the wire format.
  const withoutExtensions = readFileSync(descriptorSchema, "utf8").replace(/^\s*extensions \d[^;]*;/gm, "");
  const simplified = join(outDirectory, "descriptor.proto");
  writeFileSync(simplified, withoutExtensions);
  writeFileSync(join(outDirectory, "pbf-descriptor.js"), run("pbf", [simplified]));
  rmSync(simplified);
}

/** Generates the benchmark's schemas for the other protobuf libraries. protobuf-es ships descriptor.proto itself. */
export function generatePeers(outDirectory: string): void {
  mkdirSync(outDirectory, { recursive: true });
  generateProtobufJs(outDirectory);
  generatePbf(outDirectory);
  generateWith(installedCommand("protoc-gen-es"), {
    files: [textSchema],
    importPaths: [join(protosDirectory, "bench")],
    outDirectory,
    parameters: ["target=ts"],
  });
}
