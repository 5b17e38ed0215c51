// `npm start`: the codecs at work, then a short benchmark on this Node.
import { Note } from "@protobuf-ts-codecs/codegen/service/chat.ts";
import { currentNode } from "@protobuf-ts-codecs/engines";
import {
  binaryOptions,
  createBinaryOptions,
  findInvalidUtf8,
  type InvalidPolicy,
  recommendedCodec,
} from "protobuf-ts-codecs";
import { advice } from "./advice.ts";
import { messageContenders, OWN_CONTENDERS } from "./lineup.ts";
import { race } from "./race.ts";
import { speedUpTable } from "./report/tables.ts";
import { loadWorkload, TEXT_WORKLOADS } from "./workloads.ts";

const POLICIES: InvalidPolicy[] = ["throw", "replace", "preserve", "wtf8"];

function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(" ");
}

function showUnderEachPolicy(title: string, run: (options?: typeof binaryOptions) => string): void {
  console.log(`\n${title}`);
  for (const invalid of [undefined, ...POLICIES]) {
    let outcome: string;
    try {
      outcome = run(invalid && createBinaryOptions(recommendedCodec({ invalid })));
    } catch (error) {
      outcome = String(error);
    }
    console.log(`  ${(invalid ?? "stock").padEnd(9)} ${outcome}`);
  }
}

const good = Note.toBinary({ text: "Hé 世界 😀", hops: 0 }, binaryOptions);
console.log(`Good text\n  ${hex(good)} reads as ${JSON.stringify(Note.fromBinary(good, binaryOptions).text)}`);

const latin1 = Uint8Array.of(0x0a, 0x03, 0x4d, 0xfc, 0x6c);
showUnderEachPolicy(`Reading a Latin-1 byte: ${hex(latin1)}`, (options) =>
  JSON.stringify(Note.fromBinary(latin1, options).text),
);
console.log(`  findInvalidUtf8 gives ${JSON.stringify(findInvalidUtf8(Note, latin1))}`);
showUnderEachPolicy('Writing half an emoji: "a\\ud83d"', (options) =>
  hex(Note.toBinary({ text: "a\ud83d", hops: 0 }, options)),
);

console.log(`\nTiming whole messages on ${currentNode.title}, for about 20 seconds`);
const result = await race({
  engine: currentNode,
  contenders: messageContenders(currentNode, OWN_CONTENDERS),
  workloads: TEXT_WORKLOADS.map(loadWorkload),
  budgetMs: 1000,
  launches: 1,
});
console.log(`\n${speedUpTable(result.measurements)}\n\n${advice(result)}`);
